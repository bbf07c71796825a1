(eval '(* 7 3) (environment '(scheme base))) ; => 21
(eval '(m-head (m-quote (4 5))) (environment '(prefix (only (rename (scheme base) (car head)) head quote) m-))) ; => 4
(eval '(exact->inexact (car `(,1))) (scheme-report-environment 5)) ; => 1.0
((eval '(lambda (f x) (f x x)) (null-environment 5)) + 10) ; => 20
(eval 'car (null-environment 5)) ; error: NameError: unbound variable car
(eval '(if 1 2 3) (environment)) ; error: NameError: unbound variable if
(eval '(define made 1) (interaction-environment))
(let ((made 2)) (eval 'made)) ; => 1
(define own (environment '(scheme base)))
(eval '(define made 3) own)
(list made (eval 'made own)) ; => (1 3)
(null-environment 7) ; error: RuntimeError: null-environment: expected the version 5 as argument 1, got 7
(eval 1 2) ; error: RuntimeError: eval: expected an environment as argument 2, got 2
(environment '(no such)) ; error: NameError: unknown library (no such)...
