(define in (open-input-string "abc"))
(read-char in) ; => #\a
(close-port in)
(close-input-port in)
(input-port-open? in) ; => #f
(read-char in) ; error: RuntimeError: read-char: expected an open port, got #<closed input-port string>
(read in) ; error: RuntimeError: read: expected an open port...
(read-string 0 in) ; error: RuntimeError: read-string: expected an open port...
(define bytes (open-input-bytevector #u8(1)))
(call-with-port bytes (lambda (p) (values 1 2))) ; => #<values 1 2>
(read-u8 bytes) ; error: RuntimeError: read-u8: expected an open port...
(define out (open-output-string))
(call-with-port out (lambda (p) (write 'kept p)))
(get-output-string out) ; => "kept"
(newline out) ; error: RuntimeError: newline: expected an open port...
(close-input-port out) ; error: RuntimeError: close-input-port: expected an input port as argument 1...
(close-output-port in) ; error: RuntimeError: close-output-port: expected an output port as argument 1...
(let ((p (open-input-string "")))
  (call/cc (lambda (k) (call-with-port p k)))
  (input-port-open? p)) ; => #t
(close-port (current-output-port))
(output-port-open? (current-output-port)) ; => #t
