(define n (expt 2 60))
(list (= n (inexact n)) (= (+ n 1) (inexact n)) (< (inexact n) (+ n 1))) ; => (#t #f #t)
(list (< 9223372036854775807 9223372036854775808.0) (= 1/3 (inexact 1/3))) ; => (#t #f)
(list (< (expt 10 400) +inf.0) (> (- (expt 10 400)) -inf.0)) ; => (#t #t)
(> (/ (expt 10 400)) 0.0) ; => #t
(list (= +nan.0 +nan.0) (< 1/2 +nan.0) (>= 1 +nan.0) (<= 1 2 +nan.0)) ; => (#f #f #f #f)
(list (= 0.0 -0.0 0) (= +inf.0 +inf.0 +inf.0) (eqv? 0.0 -0.0)) ; => (#t #t #f)
