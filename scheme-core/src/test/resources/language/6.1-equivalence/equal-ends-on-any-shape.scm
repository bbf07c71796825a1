(equal? (circular-list 1 2) (circular-list 1 2 1 2)) ; => #t
(equal? (circular-list 1 2) (circular-list 1 2 1)) ; => #f
(define (knot) (let ((v (vector 1 #f))) (vector-set! v 1 v) v))
(equal? (knot) (vector 1 (knot))) ; => #t
(define (nest wrap n leaf) (do ((i 0 (+ i 1)) (x leaf (wrap x))) ((= i n) x)))
(define (twice x) (cons x x))
(equal? (nest twice 200 'a) (nest twice 200 'a)) ; => #t
(equal? (nest list 50000 'a) (nest list 50000 'a)) ; => #t
(equal? (nest vector 50000 'a) (nest vector 50000 'b)) ; => #f
