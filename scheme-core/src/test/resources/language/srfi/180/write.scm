(import (srfi 180) (lambent io))
(define (text value) (with-output-to-string (lambda () (json-write value))))
(text '((a . #(1 2.5 #t null)) (b) (c . #()))) ; => "{\"a\":[1,2.5,true,null],\"b\":{},\"c\":[]}"
(text "\"\n\x1;é") ; => "\"\\\"\\n\\u0001é\""
(let ((shared (vector 1))) (text (vector shared shared))) ; => "[[1],[1]]"
(let ((all "")) (json-write #(1) (lambda (s) (set! all (string-append all s)))) all) ; => "[1]"
(with-output-to-string (lambda () (guard (e ((json-error? e) #f)) (json-write #(1 2 nope))))) ; => ""
(text 1/2) ; error: RuntimeError: json-write: expected an integer or a finite inexact real, got 1/2
(text +nan.0) ; error: RuntimeError: json-write: expected an integer or a finite inexact real, got +nan.0
(text '(1 2)) ; error: RuntimeError: json-write: expected a pair of a symbol and a value, got 1...
(text '(a . b)) ; error: RuntimeError: json-write: expected an association list, got (a . b)
(text '#0=#(#0#)) ; error: RuntimeError: json-write: expected a value with no cycle, got #0=#(#0#)
(text 'array-start) ; error: RuntimeError: json-write: expected a JSON value, got array-start
