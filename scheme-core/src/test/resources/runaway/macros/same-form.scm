; ends in: SyntaxError: again: the expansion exceeds
(define-syntax again (syntax-rules () ((_) (again))))
(again)
