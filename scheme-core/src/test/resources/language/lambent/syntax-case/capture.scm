(define-syntax loop
  (lambda (form)
    (syntax-case form ()
      ((keyword body ...)
       (with-syntax ((break (datum->syntax #'keyword 'break)))
         #'(call/cc (lambda (break) (let again () body ... (again)))))))))
(let ((n 0)) (loop (set! n (+ n 1)) (if (= n 3) (break n)))) ; => 3
(define-syntax once (syntax-rules () ((_ value) (loop (break value)))))
(let ((break 7)) (once break)) ; => 7
(datum->syntax 'a 'b) ; error: RuntimeError: datum->syntax: expected an identifier as argument 1, got a
