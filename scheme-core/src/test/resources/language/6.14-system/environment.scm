(command-line) ; => ()
(get-environment-variable "no such variable") ; => #f
(get-environment-variable "a\x0;b") ; => #f
(every (lambda (entry) (equal? (cdr entry) (get-environment-variable (car entry))))
       (take (append (get-environment-variables) '(("no such variable" . #f))) 1)) ; => #t
(get-environment-variable 'home) ; error: RuntimeError: get-environment-variable: expected a string as argument 1, got home
