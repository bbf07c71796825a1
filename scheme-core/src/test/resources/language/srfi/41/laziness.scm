(import (srfi 41))
(define count 0)
(define (counted x) (set! count (+ count 1)) x)
(define s (stream-cons (counted 'a) (counted (stream (counted 'b)))))
(stream-pair? s) ; => #t
count ; => 0
(list (stream-length (stream-reverse (stream-append s (stream-map car s)))) count) ; => (4 1)
(stream->list s)
(list (stream->list s) count) ; => ((a b) 3)
(define fibs (stream-cons 0 (stream-cons 1 (stream-map + fibs (stream-cdr fibs)))))
(stream-ref fibs 90) ; => 2880067194370816120
(stream->list 2 (stream-cons 1 (stream-cons 2 (car '())))) ; => (1 2)
