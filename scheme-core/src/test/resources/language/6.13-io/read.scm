(define (parse text) (read (open-input-string text)))
(parse "(a \"b\" #\\c 1.5 #(d) #u8(1) . e)") ; => (a "b" #\c 1.5 #(d) #u8(1) . e)
(parse " #| nothing |# #;(at all)") ; => #<eof>
(let ((p (open-input-string "abc(d) e"))) (read p) (read p) (read-line p)) ; => " e"
(let ((s (parse "\"ab\""))) (string-set! s 0 #\x) s) ; => "xb"
(guard (e (#t (list (read-error? e) (file-error? e)))) (parse "(a")) ; => (#t #f)
(parse "\n(a\nb") ; error: RuntimeError: read: expected ) to close this (, got the end of the text (reading from line 2)
(parse "(a\r\n\r\n]") ; error: RuntimeError: read: expected ) to close (, got ] (line 3)
(let ((p (open-input-string ") a"))) (guard (e (#t (read p))) (read p))) ; => a
