(define-syntax m (syntax-rules () ((_ a a) 1))) ; error: SyntaxError: syntax-rules: the pattern variable a appears twice
(define-syntax m (syntax-rules () ((_ a ... b ...) 1))) ; error: SyntaxError: syntax-rules: a list in a pattern can have only one ellipsis
(define-syntax m (syntax-rules () ((_ ... a) 1))) ; error: SyntaxError: syntax-rules: an ellipsis must follow the pattern that it repeats
(define-syntax m (syntax-rules () ((_ a ...) a))) ; error: SyntaxError: syntax-rules: the pattern variable a needs as many ellipses here as in its pattern
(define-syntax m (syntax-rules () ((_ a) (a ...)))) ; error: SyntaxError: syntax-rules: no pattern variable in a has matches for this ellipsis to repeat
(define-syntax m (syntax-rules ((_ a) a))) ; error: SyntaxError: syntax-rules: expected an identifier as a literal, got (_ a)
(define-syntax m (syntax-rules () (a b))) ; error: SyntaxError: syntax-rules: expected a pattern (keyword part ...), got a
(define-syntax m 5) ; error: SyntaxError: define-syntax: expected (syntax-rules ...) or a procedure, got 5
(syntax-rules ()) ; error: SyntaxError: syntax-rules: only allowed as the transformer of a macro
