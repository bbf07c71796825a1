((lambda all all) 1 2) ; => (1 2)
((lambda (a b . rest) (list a b rest)) 1 2 3 4) ; => (1 2 (3 4))
(define twice (lambda (x) (* 2 x)))
twice ; => #<procedure twice>
(let ((inner (lambda () 1))) inner) ; => #<procedure inner>
(lambda (x)) ; error: SyntaxError: lambda: expected (lambda parameters body ...), got (lambda (x))
(lambda (x 1) x) ; error: SyntaxError: lambda: expected a variable, got 1
(lambda 1 1) ; error: SyntaxError: lambda: expected a list of variables, got 1
(lambda (x . x) x) ; error: SyntaxError: lambda: x is bound twice
