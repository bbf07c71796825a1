(command-line) ; => ()
(get-environment-variable "no such variable") ; => #f
(get-environment-variable "a\x0;b") ; => #f
(every (lambda (entry) (and (string? (car entry)) (string? (cdr entry)))) (get-environment-variables)) ; => #t
(get-environment-variable 'home) ; error: RuntimeError: get-environment-variable: expected a string as argument 1, got home
