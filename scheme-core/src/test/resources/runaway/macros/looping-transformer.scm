; stopped by: TIME, STEPS
(define-syntax spin (lambda (form) (let spin () (spin))))
(spin)
