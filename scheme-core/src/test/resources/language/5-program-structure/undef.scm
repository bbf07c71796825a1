(define a 3)
(define b (+ a 1))
(define (get) a)
(undef a)
b ; => 4
(get) ; error: NameError: unbound variable a
(undef a) ; error: NameError: unbound variable a
(undef list-tail)
list-tail ; error: NameError: unbound variable list-tail...
(undef unless)
(unless #f 1) ; error: NameError: unbound variable unless...
(import (scheme base))
(unless #f (list-tail '(1 2) 1)) ; => (2)
(let ((x 1)) (undef x)) ; error: SyntaxError: undef: expected a global variable, but x is not one
