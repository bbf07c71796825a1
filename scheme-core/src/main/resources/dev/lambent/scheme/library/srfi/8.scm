;;; SRFI 8: binding to multiple values.

;; (receive formals expression body ...): Binds the formals to the values of the expression, as a
;; lambda would, and evaluates the body.
(define-syntax receive
  (syntax-rules ()
    ((_ formals expression body1 body ...)
     (let-values ((formals expression)) body1 body ...))))
