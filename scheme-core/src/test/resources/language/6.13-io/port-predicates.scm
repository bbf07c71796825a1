(define (kind p) (map (lambda (test) (test p)) (list port? input-port? output-port? textual-port? binary-port?)))
(kind (open-input-string "")) ; => (#t #t #f #t #f)
(kind (open-output-string)) ; => (#t #f #t #t #f)
(kind (open-input-bytevector #u8())) ; => (#t #t #f #f #t)
(kind (open-output-bytevector)) ; => (#t #f #t #f #t)
(kind (current-input-port)) ; => (#t #t #f #t #f)
(kind (current-error-port)) ; => (#t #f #t #t #f)
(kind "text") ; => (#f #f #f #f #f)
(input-port-open? (open-output-string)) ; => #f
(output-port-open? 1) ; error: RuntimeError: output-port-open?: expected a port as argument 1, got 1
