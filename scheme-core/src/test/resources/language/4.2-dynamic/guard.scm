(guard (e ((symbol? e) (list 'caught e))) (raise 'boom)) ; => (caught boom)
(guard (e ((assq 'a e) => cdr) ((assq 'b e))) (raise '((b . 2)))) ; => (b . 2)
(guard (e (else (error-object-message e))) (vector-ref (vector) 'x)) ; => "vector-ref: expected an exact integer as argument 2, got x"
(guard (e (else (error-object-message e))) zzzzzz) ; => "unbound variable zzzzzz"
(guard (e (#f 1)) zzzzzz) ; error: NameError: unbound variable zzzzzz
(guard (e (#f 1)) (raise 42)) ; error: RuntimeError: uncaught exception: 42
(call-with-values (lambda () (guard (e (#t 0)) (define x 1) (values x 2))) list) ; => (1 2)

;; The clauses run outside, and a declined object is raised again inside.
(let ((where (make-parameter 'outside)))
  (guard (e (#t (list e (where)))) (parameterize ((where 'inside)) (raise (where))))) ; => (inside outside)
(let ((t '()))
  (define (note x) (set! t (cons x t)))
  (guard (e (#t (note 'outer)))
    (guard (e ((begin (note 'test) #f) 0))
      (dynamic-wind (lambda () (note 'in)) (lambda () (raise 'x)) (lambda () (note 'out)))))
  (reverse t)) ; => (in out test in out outer)
(with-exception-handler
 (lambda (e) 10)
 (lambda () (guard (e (#f 0)) (+ 1 (raise-continuable 'x))))) ; => 11

;; An error in a thunk of dynamic-wind goes to the guard around it, from wherever the jump came.
(let ((k #f) (entries 0))
  (define (enter) (set! entries (+ entries 1)) (when (= entries 2) (raise 'again)))
  (let ((result (guard (e (#t e)) (dynamic-wind enter (lambda () (call/cc (lambda (c) (set! k c) 'first))) list))))
    (if (eq? result 'first) (k 0) result))) ; => again
(call/cc (lambda (k) (guard (e (#t e)) (dynamic-wind list (lambda () (k 1)) (lambda () (raise 'after)))))) ; => after
