(define v (make-vector 3 'a))
(vector-set! v 1 'b)
(list v (vector-length v) (vector-ref v 1) (vector? v) (vector? '())) ; => (#(a b a) 3 b #t #f)
(vector-ref v 3) ; error: RuntimeError: vector-ref: index 3 is out of range for length 3
(vector-set! '(1) 0 0) ; error: RuntimeError: vector-set!: expected a vector as argument 1, got (1)
(make-vector -1) ; error: RuntimeError: make-vector: expected a length that is not negative, got -1
