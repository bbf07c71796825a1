(eq? 'a 'a) ; => #t
(eq? (list 1) (list 1)) ; => #f
(eq? '() (list)) ; => #t
(eq? (* 1000000 1000) 1000000000) ; => #t
(eq? (integer->char 955) #\λ) ; => #t
(eq? (string #\a) (string #\a)) ; => #f
(eq? car car) ; => #t
(eq? 1) ; error: RuntimeError: eq?: expected 2 arguments, got 1
(let* ((x 1.5) (y (* x 2.0))) (list (eq? y y) (memq y (list y)) (eq? 0.0 -0.0))) ; => (#t (3.0) #f)
