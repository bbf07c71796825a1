(list (find even? '(1 2 . x)) (find-tail even? '(1 2 3)) (find even? '(1))) ; => (2 (2 3) #f)
(list (any memq '(a b) '((c) (b))) (every - '(1 2)) (every - '()) (any - '())) ; => ((b) -2 #t #f)
(list (list-index even? '(1 2)) (list-index = '(1 2) '(3 2)) (list-index even? '())) ; => (1 1 #f)
(list (take-while odd? '(1 2 3)) (drop-while odd? '(1 2 3)) (drop-while odd? '(1))) ; => ((1) (2 3) ())
(call-with-values (lambda () (break even? '(1 2 3))) list) ; => ((1) (2 3))
(every odd? '(1 . 2)) ; error: RuntimeError: every: expected a list as argument 2, got (1 . 2)
(any odd?) ; error: RuntimeError: any: expected ...
