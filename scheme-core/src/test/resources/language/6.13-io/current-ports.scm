(define out (open-output-string))
(parameterize ((current-output-port out)) (write 'a) (write-char #\b) (write-string "c") (newline))
(get-output-string out) ; => "abc\n"
(eq? (current-output-port) out) ; => #f
(parameterize ((current-input-port (open-input-string "x 1"))) (read-char) (read)) ; => 1
(parameterize ((current-input-port (open-input-bytevector #u8(7)))) (read-u8)) ; => 7
(parameterize ((current-output-port 1)) 2) ; error: RuntimeError: current-output-port: expected an output port, got 1
(parameterize ((current-input-port out)) 2) ; error: RuntimeError: current-input-port: expected an input port...
(write-u8 1) ; error: RuntimeError: write-u8: expected a binary port as current-output-port, got #<output-port standard output>
(read-line) ; error: RuntimeError: read-line: access to standard input is denied; the host can allow it...
