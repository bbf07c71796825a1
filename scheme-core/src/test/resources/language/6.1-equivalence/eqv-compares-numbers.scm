(eqv? 2 2.0) ; => #f
(eqv? 0.0 -0.0) ; => #f
(eqv? (+ 1.0 0.5) 1.5) ; => #t
(eqv? (expt 10 30) (expt 10 30)) ; => #t
(eqv? (/ 2 6) 1/3) ; => #t
(eqv? (make-rectangular 1 2) 1+2i) ; => #t
(eqv? 1+2i 1.0+2.0i) ; => #f
(eqv? (vector 1) (vector 1)) ; => #f
