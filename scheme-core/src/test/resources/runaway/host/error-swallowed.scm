; stopped by: TIME, STEPS
(swallow (lambda () (let spin () (spin))))
(set! intact #f)
