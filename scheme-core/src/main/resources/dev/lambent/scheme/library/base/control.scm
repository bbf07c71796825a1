;;; Control features that call procedures, and so must be able to unwind.

;; Calls producer with no arguments, then consumer with the values that it returned.
(define (call-with-values producer consumer)
  (%check-procedure call-with-values producer 1)
  (%check-procedure call-with-values consumer 2)
  (%apply-values consumer (producer)))

;; Calls thunk. Calls before each time control enters that call, and after each time it leaves,
;; by an uncaught error too. A limit ends the evaluation without calling after.
(define (dynamic-wind before thunk after)
  (%check-procedure dynamic-wind before 1)
  (%check-procedure dynamic-wind thunk 2)
  (%check-procedure dynamic-wind after 3)
  (before)
  (let ((outside (%dynamic)))
    (%push-wind! before after)
    (let ((result (thunk)))
      (%restore-dynamic! outside)
      (after)
      result)))

;; Calls thunk with handler as the current exception handler.
(define (with-exception-handler handler thunk)
  (%check-procedure with-exception-handler handler 1)
  (%check-procedure with-exception-handler thunk 2)
  (let ((outside (%dynamic)))
    (%push-handler! handler)
    (let ((result (thunk)))
      (%restore-dynamic! outside)
      result)))

;; (guard (variable clause ...) body ...): Evaluates the body. If it raises an object, binds the
;; variable to that and tries the clauses as cond does. If none applies, raises the object again.
(define-syntax guard
  (syntax-rules (else)
    ((_ (variable clause ... (else result1 result ...)) body1 body ...)
     (%guard (lambda () body1 body ...)
             (lambda (variable decline) (cond clause ... (else result1 result ...)))))
    ((_ (variable clause ...) body1 body ...)
     (%guard (lambda () body1 body ...)
             (lambda (variable decline) (cond clause ... (else (decline))))))))

; The handler is also the tag of the prompt. To decline, it goes back and raises the object again.
(define (%guard body clauses)
  (define outside (%dynamic))
  (define (handler raised)
    (call-with-current-continuation
     (lambda (return)
       (%abort-to-prompt handler (lambda () (clauses raised (lambda () (return #f)))))))
    (raise-continuable raised))
  (%push-handler! handler)
  (%call-with-prompt handler outside body))

;; (make-parameter value [converter]): Returns a parameter object. The converter is applied to the
;; first value, and to each value that parameterize gives it.
(define make-parameter
  (case-lambda
    ((value) (%make-parameter value #f))
    ((value converter)
     (%check-procedure make-parameter converter 2)
     (%make-parameter (converter value) converter))))

;; (parameterize ((parameter value) ...) body ...): Evaluates the body with the parameters bound.
(define-syntax parameterize
  (syntax-rules ()
    ((_ ((parameter value) ...) body1 body ...)
     (%parameterize (list parameter ...) (list value ...) (lambda () body1 body ...)))))

(define (%parameterize parameters values body)
  (define (convert parameters values)
    (if (null? parameters)
        '()
        (let* ((converter (%parameter-converter (car parameters)))
               (value (if converter (converter (car values)) (car values))))
          (cons value (convert (cdr parameters) (cdr values))))))
  (let* ((converted (convert parameters values))
         (outside (%dynamic)))
    (%bind-parameters! parameters converted)
    (let ((result (body)))
      (%restore-dynamic! outside)
      result)))
