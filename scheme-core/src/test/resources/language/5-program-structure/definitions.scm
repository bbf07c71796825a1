(define (early) (late))
(define (late) 1)
(early) ; => 1
(define (late) 2)
(early) ; => 2
(define-values (q . r) (values 1 2 3))
(list q r) ; => (1 (2 3))
(define-values (a b) (values 1)) ; error: RuntimeError: expected 2 values, got 1
(define-values (a a) (values 1 2)) ; error: SyntaxError: define-values: a is bound twice
(define) ; error: SyntaxError: define: expected (define name expression) or (define (name parameter ...) body ...), got (define)
(define 1 2) ; error: SyntaxError: define: expected a name, got 1
(define x 1 2) ; error: SyntaxError: define: expected one expression after the name, got 2
(if #t (define x 1)) ; error: SyntaxError: define: expected an expression here; a definition belongs at top level or directly in a body
