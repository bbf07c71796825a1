(define ring (list 1 2))
(set-cdr! (cdr ring) ring)
(eq? ring (eval (list 'quote ring))) ; => #t
(define nest (list 'list 1))
(set-car! (cdr nest) nest)
(eq? nest (eval (list 'quote nest))) ; => #t
(eval nest) ; error: SyntaxError: code cannot contain itself; a circular datum must be quoted
(let ((shared '(+ 1 2))) (eval (list '* shared shared))) ; => 9
(eval (list + 1 2)) ; => 3
