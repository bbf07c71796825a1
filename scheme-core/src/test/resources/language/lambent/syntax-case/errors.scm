(define-syntax named
  (lambda (form) (syntax-case form () ((_ x) (syntax-violation #f "expected a name" form #'x)))))
(named 12) ; error: SyntaxError: named: expected a name: 12
(let ((n 1)) (let-syntax ((m (lambda (form) n))) (m))) ; error: SyntaxError: n: a transformer runs before the code around it, and cannot use its local variables
(syntax-case 1 () (x x)) ; error: SyntaxError: x: a pattern variable can only be used in a syntax template
(define-syntax broken (lambda (form) (car 1)))
(broken) ; error: RuntimeError: car: expected a pair as argument 1, got 1
(guard (e (#t 'caught)) (eval '(broken))) ; => caught
