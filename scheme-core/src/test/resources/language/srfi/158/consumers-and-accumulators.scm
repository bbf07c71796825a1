(import (srfi 158))
(generator-fold list 'end (generator 1 2) (generator 'a 'b 'c)) ; => (2 b (1 a end))
(let* ((v (make-vector 3 0)) (n (generator->vector! v 1 (circular-generator 7)))) (list n v)) ; => (2 #(0 7 7))
(list (generator-every values (generator 1 2)) (generator-any not (generator 1))) ; => (2 #f)
(define (feed accumulator . objects) (for-each accumulator objects) (accumulator (eof-object)))
(map (lambda (make) (feed (make) 2 3))
     (list count-accumulator list-accumulator reverse-vector-accumulator bytevector-accumulator
           sum-accumulator product-accumulator)) ; => (2 (2 3) #(3 2) #u8(2 3) 5 6)
(feed (string-accumulator) 1) ; error: RuntimeError: string-accumulator: expected a character, got 1
(feed (vector-accumulator! (vector 0) 0) 1 2) ; error: RuntimeError: vector-accumulator!: the vector is full
