; stopped by: TIME, STEPS
(let spin () (call-back (lambda () 0)) (spin))
