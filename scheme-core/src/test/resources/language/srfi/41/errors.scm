(import (srfi 41))
(stream-car stream-null) ; error: RuntimeError: stream-car: the stream is empty
(stream-cdr '(1)) ; error: RuntimeError: stream-cdr: expected a stream as argument 1, got (1)
(stream-null? (stream-cdr (stream-cons 1 2))) ; error: RuntimeError: stream-cons: expected a stream, got 2
(stream-ref (stream 1 2) 2) ; error: RuntimeError: stream-ref: index 2 is out of range for length 2
(stream-take -1 stream-null) ; error: RuntimeError: stream-take: expected an exact integer that is not negative as argument 1, got -1
