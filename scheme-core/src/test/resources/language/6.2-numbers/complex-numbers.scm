(list (+ 1+2i 3-2i) (* +i +i) (- 1+2i) (/ 1+2i 3+4i)) ; => (4 -1 -1-2i 11/25+2/25i)
(list (* 2 1.5+2.0i) (- 1 1.0+1.0i) (/ 2.0+4.0i 2)) ; => (3.0+4.0i 0.0-1.0i 1.0+2.0i)
(/ 1e300+1e300i 1e300+1e300i) ; => 1.0+0.0i
(list (make-rectangular 1.5 0) (make-rectangular 1 2.0) (make-polar 2 0)) ; => (1.5 1.0+2.0i 2)
(list (magnitude 3+4i) (magnitude 3.0-4.0i) (magnitude -5)) ; => (5 5.0 5)
(list (angle 1) (angle -1) (angle +i)) ; => (0 3.141592653589793 1.5707963267948966)
(list (real-part 2) (imag-part 2.0) (exact 1.5+2.0i) (inexact 1/2+i)) ; => (2 0 3/2+2i 0.5+1.0i)
(list (= 1+2i 1.0+2.0i) (eqv? 1+2i 1.0+2.0i) (eqv? 1+2i 1+2i) (zero? 0.0+0.0i)) ; => (#t #f #t #t)
