; stopped by: TIME, STEPS
(sort '(3 1 2) (lambda (a b) (let spin () (spin))))
