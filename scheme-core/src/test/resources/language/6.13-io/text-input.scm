(define (drain read text)
  (let ((port (open-input-string text)))
    (let loop () (let ((x (read port))) (if (eof-object? x) '() (cons x (loop)))))))
(drain read-char "a𝄞λ") ; => (#\a #\𝄞 #\λ)
(drain read-line "a\nb\r\nc\rd\n\ne") ; => ("a" "b" "c" "d" "" "e")
(drain (lambda (p) (read-string 2 p)) "a𝄞cde") ; => ("a𝄞" "cd" "e")
(map string-length (drain read-line (make-string 50000 #\𝄞))) ; => (50000)
(let ((p (open-input-string "𝄞"))) (peek-char p) (peek-char p)) ; => #\𝄞
(peek-char (open-input-string "")) ; => #<eof>
(read-string 0 (open-input-string "")) ; => ""
(read-string 1000000000000 (open-input-string "ab")) ; => "ab"
(char-ready? (open-input-string "")) ; => #t
(let* ((s (string #\a)) (p (open-input-string s))) (string-set! s 0 #\b) (read-char p)) ; => #\a
(read-string -1 (open-input-string "")) ; error: RuntimeError: read-string: expected a non-negative integer as argument 1, got -1
(read-char (open-input-bytevector #u8())) ; error: RuntimeError: read-char: expected a textual input port as argument 1, got #<binary-input-port bytevector>
