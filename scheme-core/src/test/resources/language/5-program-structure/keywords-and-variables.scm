(define (name) 'procedure)
(define (early) (name))
(define-syntax name (syntax-rules () ((_) 'macro)))
(list (name) (early)) ; => (macro procedure)
(define (name) (if)) ; error: SyntaxError: if: ...
(name) ; => macro
(define (name) 'again)
(list (name) (early)) ; => (again again)
(begin
  (define-syntax m (syntax-rules () ((_) 1)))
  (define first (m))
  (define-syntax m (syntax-rules () ((_) 2)))
  (list first (m))) ; => (1 2)
