; ends in: SyntaxError: twice: the expansion exceeds
(define-syntax twice (syntax-rules () ((_ x ...) (twice x ... x ...))))
(twice 1)
