(map not (list #f #t 0 '() "")) ; => (#t #f #f #f #f)
(map boolean? (list #f #t 0 '())) ; => (#t #t #f #f)
(list (boolean=? #f #f #f) (boolean=? #t #t #f)) ; => (#t #f)
(boolean=? #t 1) ; error: RuntimeError: boolean=?: expected a boolean as argument 2, got 1
