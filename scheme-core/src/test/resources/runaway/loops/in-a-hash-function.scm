; stopped by: TIME, STEPS
(hash-table-set! (make-hash-table equal? (lambda keys (let spin () (spin)))) 1 1)
