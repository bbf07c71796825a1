(define (f) 'procedure)
(let-syntax ((f (syntax-rules () ((_) 'macro))) (g (syntax-rules () ((_) (f))))) (g)) ; => procedure
(letrec-syntax ((g (syntax-rules () ((_) (f)))) (f (syntax-rules () ((_) 'macro)))) (g)) ; => macro
(let ((x 1)) (let-syntax () (define x 2) x) x) ; => 1
(let ()
  (define (early) (late))
  (define-syntax late (syntax-rules () ((_) (later))))
  (define (later) 42)
  (early)) ; => 42
