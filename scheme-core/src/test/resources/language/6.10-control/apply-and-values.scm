(apply + 1 2 '(3 4)) ; => 10
(apply (lambda (a b c d e f g . rest) (list g rest)) '(1 2 3 4 5 6 7 8)) ; => (7 (8))
(let ((items (list 1 2))) (eq? items (apply list items))) ; => #f
(apply + (make-list 100000 1)) ; => 100000
(apply + 1 2) ; error: RuntimeError: apply: expected a list, got 2
(apply car '(1)) ; error: RuntimeError: car: expected a pair as argument 1, got 1
(call-with-values (lambda () (values)) list) ; => ()
(call-with-values (lambda () 1) list) ; => (1)
(call-with-values (lambda () (values 1 2)) (lambda (a) a)) ; error: RuntimeError: lambda: expected 1 argument, got 2
(5 5) ; error: RuntimeError: expected a procedure to call, got 5
(map procedure? (list car (lambda () 1) 'car)) ; => (#t #t #f)
