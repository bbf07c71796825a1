; ends in: SyntaxError: the code is nested deeper
(define-syntax deeper (syntax-rules () ((_) (list (deeper)))))
(deeper)
