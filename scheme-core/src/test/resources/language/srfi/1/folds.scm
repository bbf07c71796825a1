(list (fold cons '() '(1 2)) (fold-right cons '() '(1 2))) ; => ((2 1) (1 2))
(list (fold cons* '() '(a b) '(1 2 3)) (fold-right cons* '() '(a b) '(1 2 3))) ; => ((b 2 a 1) (a 1 b 2))
(list (reduce - 0 '(1 2 4)) (reduce-right - 0 '(1 2 4)) (reduce - 'none '())) ; => (3 3 none)
(pair-fold (lambda (pair tail) (set-cdr! pair tail) pair) '() (list 1 2 3)) ; => (3 2 1)
(pair-fold-right cons '() '(1 2)) ; => ((1 2) (2))
(list (count even? '(1 2 4)) (count < '(1 5) '(2 3))) ; => (2 1)
(list (append-map list '(1 2) '(a b)) (filter-map (lambda (n) (and (odd? n) (- n))) '(1 2 3))) ; => ((1 a 2 b) (-1 -3))
(let ((items (list 1 2))) (map! + items '(10 20)) items) ; => (11 22)
(fold + 0 'x) ; error: RuntimeError: fold: expected a list as argument 3, got x
(append-map - '(1 2)) ; error: RuntimeError: append-map: expected a list from the procedure, got -1
