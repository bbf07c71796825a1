(list (xcons 1 2) (cons* 1) (cons* 1 2 '(3)) (list-tabulate 3 -)) ; => ((2 . 1) 1 (1 2 3) (0 -1 -2))
(list (iota 3) (iota 2 1) (iota 3 0 1/2)) ; => ((0 1 2) (1 2) (0 1/2 1))
(unfold (lambda (n) (> n 3)) square (lambda (n) (+ n 1)) 1 list) ; => (1 4 9 4)
(unfold-right null? car cdr '(1 2) '(end)) ; => (2 1 end)
(zip '(1 2) (circular-list 'a)) ; => ((1 a) (2 a))
(call-with-values (lambda () (unzip3 '((1 a x) (2 b y)))) list) ; => ((1 2) (a b) (x y))
(iota -1) ; error: RuntimeError: iota: expected an exact integer that is not negative as argument 1, got -1
(unzip2 '((1))) ; error: RuntimeError: unzip2: expected a list with an element at index 1, got (1)
