(import (scheme base) (srfi 133))
(vector-unfold (lambda (i a b) (values a b (+ a b))) 6 0 1) ; => #(0 1 1 2 3 5)
(vector-unfold-right (lambda (i n) (values (list i n) (+ n 1))) 2 0) ; => #((0 1) (1 0))
(list (vector-reverse-copy '#(1 2 3) 1) (vector-concatenate '(#(1) #(2)))) ; => (#(3 2) #(1 2))
(vector-append-subvectors '#(a b c) 0 1 '#(d e) 1 2) ; => #(a e)
(list (reverse-vector->list '#(1 2 3) 0 2) (reverse-list->vector '(1 2))) ; => ((2 1) #(2 1))
(vector-append-subvectors '#(a) 0) ; error: RuntimeError: vector-append-subvectors: expected a vector, a start and an end for each part
