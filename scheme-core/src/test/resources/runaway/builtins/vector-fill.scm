; stopped by: TIME
(define v (make-vector 2000000))
(let spin () (vector-fill! v 0) (spin))
