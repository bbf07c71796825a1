(import (srfi 132))
(map (lambda (k) (vector-select! < (vector 5 1 4 1 3 9) k)) (iota 6)) ; => (1 1 3 4 5 9)
(vector-select! <= (make-vector 20 7) 10) ; => 7
(let ((v (vector 0 5 1 4 2))) (vector-separate! < v 2 1) (vector-sort < v 0 3)) ; => #(0 1 2)
(list (vector-find-median < '#(4 1 3 2) #f) (vector-find-median < '#() 'none)) ; => (5/2 none)
(let* ((v (vector 4 1 3 2)) (median (vector-find-median! < v #f list))) (list median v)) ; => ((2 3) #(1 2 3 4))
(vector-select! < (vector 1) 1) ; error: RuntimeError: vector-select!: expected an index into the range as argument 3, got 1
