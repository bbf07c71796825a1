(let ((x 1)) (let ((x 2) (y x)) (list x y))) ; => (2 1)
(let* ((x 1) (x (+ x 1)) (y x)) (list x y)) ; => (2 2)
(let ((x 1)) (let* () (define x 2) x) x) ; => 1
(letrec ((even? (lambda (n) (or (= n 0) (odd? (- n 1)))))
         (odd? (lambda (n) (and (> n 0) (even? (- n 1))))))
  (even? 88)) ; => #t
(letrec* ((a 1) (b (+ a 1))) b) ; => 2
(let ((x)) x) ; error: SyntaxError: let: expected a binding (variable init), got (x)
(let (x 1) x) ; error: SyntaxError: let: expected a binding (variable init), got x
(let* 1 2) ; error: SyntaxError: let*: expected a list of bindings, got 1
(letrec ((x 1) (x 2)) x) ; error: SyntaxError: letrec: x is bound twice
