; stopped by: TIME, STEPS
(guard (e (#t (set! intact #f))) (wrap (lambda () (let spin () (spin)))))
