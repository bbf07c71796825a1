(define ring (circular-list '(1) '(2) '(3)))
(list? ring) ; => #f
(list-ref ring 100) ; => (2)
(length ring) ; error: RuntimeError: length: expected a list as argument 1, got a circular list
(list-copy ring) ; error: RuntimeError: list-copy: expected a list as argument 1, got a circular list
(append ring '()) ; error: RuntimeError: append: expected a list as argument 1, got a circular list
(memq 'x ring) ; error: RuntimeError: memq: expected a list as argument 2, got a circular list
(assoc 'x ring) ; error: RuntimeError: assoc: expected a list as argument 2, got a circular list
(member 'x ring eq?) ; error: RuntimeError: member: expected a list as argument 2, got ...
