; stopped by: TIME, STEPS
(let spin () (eval '(+ 1 2)) (spin))
