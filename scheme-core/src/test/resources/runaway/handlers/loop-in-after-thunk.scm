; stopped by: TIME, STEPS
(dynamic-wind list (lambda () (error "leaving")) (lambda () (let spin () (spin))))
