(import (srfi 41))
(define first-time? #t)
(define s
  (stream-let again ()
    (cond (first-time? (set! first-time? #f) (stream-car s) (stream 'outer))
          (else (stream 'inner)))))
(stream-car s) ; => inner
(define runs 0)
(define inner (stream-let once () (set! runs (+ runs 1)) (stream 1)))
(define outer (stream-let wrap () inner))
(list (stream-car outer) (stream-car inner) runs) ; => (1 1 1)
