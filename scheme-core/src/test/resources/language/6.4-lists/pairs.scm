(define p (cons 1 2))
(set-car! p 'a)
(set-cdr! p '(b c))
p ; => (a b c)
(list (cadr p) (cddr p) (caddr p) (cdddr p)) ; => (b (c) c ())
(list (cadadr '(1 (2 3))) (cdaaar '((((1 . 2)))))) ; => (3 2)
(car '()) ; error: RuntimeError: car: expected a pair as argument 1, got ()
(cadr '(1)) ; error: RuntimeError: cadr: expected a pair, got () inside (1)
(set-cdr! 1 2) ; error: RuntimeError: set-cdr!: expected a pair as argument 1, got 1
