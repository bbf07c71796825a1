(let ((log '()))
  (define a 1)
  (set! log (cons a log))
  (define-values (b c) (values (length log) 3))
  (begin (define d 4))
  (list a b c d)) ; => (1 1 3 4)
((lambda (x) (define x 2) x) 1) ; => 2
(let () (define define list) (define 1 2)) ; => (1 2)
(let () (define x 1)) ; error: SyntaxError: let: the body must end in an expression
(let () (define x 1) (define x 2) x) ; error: SyntaxError: define: x is bound twice
(let () (import (scheme base)) 1) ; error: SyntaxError: import: only allowed at top level
