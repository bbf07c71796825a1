(list (sqrt 36) (sqrt 1/4) (sqrt 2.25) (sqrt 2) (sqrt 0)) ; => (6 1/2 1.5 1.4142135623730951 0)
(list (sqrt -4) (sqrt -4.0) (sqrt -3+4i) (sqrt -2i)) ; => (+2i 0.0+2.0i 1+2i 1-i)
(= (sqrt (expt 7 400)) (expt 7 200)) ; => #t
(exact? (sqrt 9223372030926249002)) ; => #f
(sqrt 9223372030926249001) ; => 3037000499
(list (sqrt (+ (expt 10 600) 1)) (= (sqrt (/ 2 (expt 2 2000))) (* (sqrt 2) (expt 2.0 -1000)))) ; => (1.0e+300 #t)
(call-with-values (lambda () (exact-integer-sqrt (- (expt 10 40) 1))) list) ; => (99999999999999999999 199999999999999999998)
(exact-integer-sqrt -1) ; error: RuntimeError: exact-integer-sqrt: expected an exact integer that is not negative as argument 1, got -1
(map (lambda (n) (call-with-values (lambda () (exact-integer-sqrt n)) list))
     (list 0 3 (- (square 3037000499) 1) (square 3037000499) (- (expt 2 63) 1)))
; => ((0 0) (1 2) (3037000498 6074000996) (3037000499 0) (3037000499 5928526806))
