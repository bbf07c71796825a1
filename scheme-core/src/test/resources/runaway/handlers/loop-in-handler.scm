; stopped by: TIME, STEPS
(with-exception-handler (lambda (e) (let spin () (spin))) (lambda () (car 0)))
