(import (srfi 132))
(list (list-merge < '(1 2.0) '(2 3)) (vector-merge < '#(0 1 4) '#(2 3 9) 1 3 0 2)) ; => ((1 2.0 2 3) #(1 2 3 4))
(let ((a (list 1 3)) (b (list 2))) (list-merge! < a b) (list a b)) ; => ((1 2 3) (2 3))
(let ((to (make-vector 4 '-))) (vector-merge! < to '#(2) '#(1) 1) to) ; => #(- 1 2 -)
(list (list-delete-neighbor-dups = '(1 1.0 2 1)) (list-delete-neighbor-dups! = (list 1 1 2))) ; => ((1 2 1) (1 2))
(let* ((v (vector 0 0 1 1 2)) (end (vector-delete-neighbor-dups! = v 1))) (list end v)) ; => (4 #(0 0 1 2 2))
(vector-merge! < (vector 0) '#(1) '#(2)) ; error: RuntimeError: vector-merge!: expected a vector with room ...
