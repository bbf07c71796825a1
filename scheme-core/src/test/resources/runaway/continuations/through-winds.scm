; stopped by: TIME, STEPS
(let ((k (dynamic-wind list (lambda () (call/cc values)) list))) (k k))
