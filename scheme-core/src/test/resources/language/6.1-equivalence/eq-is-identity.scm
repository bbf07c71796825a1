(eq? 'a 'a) ; => #t
(eq? (list 1) (list 1)) ; => #f
(eq? '() (list)) ; => #t
(eq? (* 1000000 1000) 1000000000) ; => #t
(eq? (integer->char 955) #\λ) ; => #t
(eq? (string #\a) (string #\a)) ; => #f
(eq? car car) ; => #t
(eq? 1) ; error: RuntimeError: eq?: expected 2 arguments, got 1
