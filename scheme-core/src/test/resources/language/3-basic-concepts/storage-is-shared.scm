(define cell (list 1))
(define holder (vector cell cell))
((lambda (pair) (set-car! pair 2)) (vector-ref holder 0))
holder ; => #((2) (2))
((lambda (pair) (set! pair 3) cell) cell) ; => (2)
(string-set! (symbol->string 'a) 0 #\b) ; error: RuntimeError: string-set!: cannot change the constant string ...
