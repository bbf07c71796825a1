(import (srfi 41))
(define (shape s)
  (stream-match s (() 'empty) ((a b) (= a b) 'twins) ((_ b . rest) (cons b (stream->list rest))) (_ 'one)))
(map shape (list stream-null (stream 1 1) (stream 1 2 3) (stream (car '())))) ; => (empty twins (2 3) one)
(stream->list 3 (stream-of (list a b) (a in (stream-from 1)) (b in (stream-range 0 a)) (s is (+ a b)) (odd? s))) ; => ((1 0) (2 1) (3 0))
(stream-match (stream 1) (() 0)) ; error: RuntimeError: stream-match: no pattern fits the stream
