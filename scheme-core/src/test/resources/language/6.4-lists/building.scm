(make-list 2 'x) ; => (x x)
(list (append) (append 1) (append '() 2) (append '(1) 2) (append '(1) '() '(2) '(3))) ; => (() 1 2 (1 . 2) (1 2 3))
(let ((tail (list 2))) (eq? tail (cdr (append '(1) tail)))) ; => #t
(reverse '(1 (2 3) 4)) ; => (4 (2 3) 1)
(list (list-copy '(1 2 . 3)) (list-copy 4)) ; => ((1 2 . 3) 4)
(append '(1) 2 '(3)) ; error: RuntimeError: append: expected a list as argument 2, got 2
(reverse '(1 . 2)) ; error: RuntimeError: reverse: expected a list as argument 1, got (1 . 2)
(make-list -1) ; error: RuntimeError: make-list: expected a length that is not negative, got -1
