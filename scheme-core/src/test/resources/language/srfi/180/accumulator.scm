(import (srfi 180) (lambent io))
(define (text . events) (call-with-output-string (lambda (port) (for-each (json-accumulator port) events))))
(text 'object-start "a" 'array-start 1 'null 'array-end "b" #f 'object-end (eof-object)) ; => "{\"a\":[1,null],\"b\":false}"
(text 'array-start 'object-end) ; error: RuntimeError: json-accumulator: expected a JSON value, got object-end
(text 'object-start 1) ; error: RuntimeError: json-accumulator: expected a string as a key, or object-end, got 1
(text 'object-start "a" 'object-end) ; error: RuntimeError: json-accumulator: expected a JSON value, got object-end
(text 'array-start (eof-object)) ; error: RuntimeError: json-accumulator: expected a JSON value, got #<eof>
(text 1 2) ; error: RuntimeError: json-accumulator: expected nothing after a whole JSON text, got 2
