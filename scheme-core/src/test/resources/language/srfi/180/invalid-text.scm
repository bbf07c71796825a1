(import (srfi 180))
(define (parse text) (json-read (open-input-string text)))
(define (accepted? text) (guard (e ((json-error? e) #f)) (parse text) #t))
(filter accepted?
        '("[" "]" "[1,]" "[,1]" "[1 2]" "[1,,2]" "[1}" "[1:2]" "{" "{,}" "{\"a\"}" "{\"a\":}" "{\"a\" 1}"
          "{\"a\":1,}" "{\"a\"::1}" "{\"a\",1}" "{a:1}" "{1:1}" "{\"a\":1]" "01" "-" "+1" "1." ".5" "1e"
          "0x1" "1/2" "1e999" "NaN" "Infinity" "True" "nul" "truex" "'a'" "\"a" "\"\\x41\"" "\"\\u12\""
          "\"\t\"" "\"\\uD800\"" "\"\\uDC00\"" "\"\\uD800\\n\"" "/**/1" "\xc;1" "\xa0;1" "\x1e;1")) ; => ()
(parse "{\"a\": 1,\r\n  \"b\" 2}") ; error: RuntimeError: json-read: expected a colon, got 2 (line 2, column 7)
(parse "[1, nope]") ; error: RuntimeError: json-read: expected a value, got nope (line 1, column 5)
(guard (e (#t (json-error-reason e))) (parse "[1")) ; => "json-read: expected a comma or ], got the end of the text (line 1, column 3)"
(guard (e (#t (json-error? e))) (error "other")) ; => #f
(json-error-reason 1) ; error: RuntimeError: json-error-reason: expected a JSON error as argument 1, got 1
