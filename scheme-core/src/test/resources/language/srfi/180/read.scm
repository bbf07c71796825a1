(import (srfi 180))
(define (parse text) (json-read (open-input-string text)))
(parse " {\"a\": [1, true, null], \"b\": {}, \"\": []} ") ; => ((a . #(1 #t null)) (b) (|| . #()))
(parse "[0, -0, -1.5, 1E2, 2e-1, 123456789012345678901]") ; => #(0 0 -1.5 100.0 0.2 123456789012345678901)
(parse "\"\\\"\\\\\\/\\b\\f\\n\\r\\t\\u00e9\\uD834\\uDD1E\"") ; => "\"\\/\b\xc;\n\r\té𝄞"
(parse "false") ; => #f
(parse " ") ; => #<eof>
(map json-null? (list (parse "null") "null" '())) ; => (#t #f #f)
(parameterize ((current-input-port (open-input-string "1 [2]rest")))
  (let* ((a (json-read)) (b (json-read))) (list a b (read-line)))) ; => (1 #(2) "rest")
(json-read 1) ; error: RuntimeError: json-read: expected a textual input port or a generator, got 1
