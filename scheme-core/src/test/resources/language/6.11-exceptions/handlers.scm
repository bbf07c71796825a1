(with-exception-handler (lambda (e) (* e 2)) (lambda () (+ 1 (raise-continuable 20)))) ; => 41
(call/cc (lambda (k) (with-exception-handler (lambda (e) (k (error-object? e))) (lambda () (car 1))))) ; => #t
(with-exception-handler list (lambda () (raise 'x))) ; error: RuntimeError: a handler returned from an exception that cannot be continued: x

;; A handler runs where the object was raised, with the next handler installed.
(define where (make-parameter 'outside))
(with-exception-handler
 (lambda (e) (list 'outer e))
 (lambda ()
   (with-exception-handler
    (lambda (e) (raise-continuable (where)))
    (lambda () (parameterize ((where 'inside)) (raise-continuable 0)))))) ; => (outer inside)

(guard (e (#t (list (error-object-message e) (error-object-irritants e)))) (error "no" 1 '(2))) ; => ("no" (1 (2)))
(guard (e (#t (list (error-object? e) (file-error? e) (read-error? e)))) (raise 1)) ; => (#f #f #f)
(error-object-message 1) ; error: RuntimeError: error-object-message: expected an error object as argument 1, got 1
