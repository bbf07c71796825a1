(define (near? a b) (< (magnitude (- a b)) 1e-12))
(list (exp 0) (log 1) (sin 0) (cos 0) (asin 0) (acos 1) (atan 0) (atan 0 1)) ; => (1 0 0 1 0 0 0 0)
(list (log 1000 10) (log 536870912 2) (log 0)) ; => (3.0 29.0 -inf.0)
(log -1) ; => 0.0+3.141592653589793i
(near? (log (expt 10 1000)) (* 1000 (log 10))) ; => #t
(near? (atan (expt 10 400) (* 2 (expt 10 400))) (atan 1 2)) ; => #t
(near? (exp (* +i pi)) -1) ; => #t
(near? (expt +i +i) (exp (/ pi -2))) ; => #t
(near? (asin 2) 1.5707963267948966-1.3169578969248166i) ; => #t
(near? (acos 2) +1.3169578969248166i) ; => #t
(near? (atan +2i) 1.5707963267948966+0.5493061443340549i) ; => #t
(define (inverts? f g) (every (lambda (z) (near? (f (g z)) z)) '(0.5+2i -3-0.25i 3 -3 1/2)))
(list (inverts? sin asin) (inverts? cos acos) (inverts? tan atan) (inverts? exp log)) ; => (#t #t #t #t)
(atan 0 0) ; error: RuntimeError: atan: the angle of the point (0, 0) is undefined
