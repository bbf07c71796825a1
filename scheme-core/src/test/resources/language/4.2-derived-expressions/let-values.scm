(let ((a 0)) (let-values (((a . b) (values 1 2 3)) (c (values a)) (() (values))) (list a b c))) ; => (1 (2 3) (0))
(let*-values (((a b) (values 1 2)) ((a c) (values b a))) (list a b c)) ; => (2 2 1)
(let-values (((a b) 1)) a) ; error: RuntimeError: expected 2 values, got 1
(let-values (((a) 1) ((a) 2)) a) ; error: SyntaxError: let-values: a is bound twice
