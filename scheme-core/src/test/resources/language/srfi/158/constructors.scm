(import (srfi 158))
(generator->list (make-iota-generator 3 1 0.5)) ; => (1.0 1.5 2.0)
(generator->list (make-range-generator 0 1 0.5)) ; => (0.0 0.5)
(generator->list (circular-generator 'a 'b) 3) ; => (a b a)
(generator->list (reverse-vector->generator #(a b c d) 1 3)) ; => (c b)
(generator->string (string->generator "hello" 3)) ; => "lo"
(generator->vector (bytevector->generator (bytevector 1 2 3) 0 2)) ; => #(1 2)
(generator->list (make-unfold-generator zero? - (lambda (n) (- n 1)) 2)) ; => (-2 -1)
(vector->generator '(1)) ; error: RuntimeError: vector->generator: expected a vector as argument 1, got (1)
