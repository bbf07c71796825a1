; stopped by: TIME, STEPS
(call-back (lambda () (let spin () (spin))))
