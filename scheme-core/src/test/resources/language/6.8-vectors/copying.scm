(define v (vector 1 2 3 4 5))
(list (vector->list v 3) (vector-copy v 1 3) (list->vector '(a))) ; => ((4 5) #(2 3) #(a))
(vector-append '#(a) '#() '#(b c)) ; => #(a b c)
(vector-copy! v 1 v 0 3)
(vector-fill! v 0 4)
v ; => #(1 1 2 3 0)
(vector-copy v 6) ; error: RuntimeError: vector-copy: start 6 is out of range for length 5
(vector-copy! v 5 '#(a)) ; error: RuntimeError: vector-copy!: 1 element does not fit at index 5 of length 5
(list->vector '(1 . 2)) ; error: RuntimeError: list->vector: expected a list, got (1 . 2)
