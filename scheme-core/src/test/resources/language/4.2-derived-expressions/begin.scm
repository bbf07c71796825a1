(let ((x 0)) (begin (set! x 5) (+ x 1))) ; => 6
(begin (define a 1) (begin (define b 2)) (+ a b)) ; => 3
(begin 1 (define-syntax ignored (syntax-rules ()))) ; => #<unspecified>
(begin) ; => #<unspecified>
(list (begin (define c 1) c)) ; error: SyntaxError: define: expected an expression here...
