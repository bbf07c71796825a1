; stopped by: TIME, STEPS
(dynamic-wind list (lambda () (let spin () (spin))) (lambda () (set! intact #f)))
