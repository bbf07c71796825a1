(DEFINE (F) (LET () 1)) ; error: NameError: unbound variable DEFINE (did you mean define? Case matters, unless the source starts with #!fold-case)
(CAR '(1)) ; error: NameError: unbound variable CAR (did you mean car? Case matters...
#!fold-case (DEFINE (F) (LET () 1)) (F) ; => 1
(define (AND a b) 'gate)
(AND 1 2) ; => gate
