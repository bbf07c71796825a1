(list (sort '(3 1 2) <) (sort > '#(1 3 2)) (sort '() <)) ; => ((1 2 3) #(3 2 1) ())
(sort '((1 a) (0 b) (1 c) (0 d) (1 e)) (lambda (x y) (< (car x) (car y)))) ; => ((0 b) (0 d) (1 a) (1 c) (1 e))
(let ((v (vector 2 1))) (sort v <) v) ; => #(2 1)
(sort "ba" char<?) ; error: RuntimeError: sort: expected a list or a vector as argument 1, got "ba"
(sort '(1) '(2)) ; error: RuntimeError: sort: expected a procedure as argument 2, got (2)
