; stopped by: TIME, STEPS
(define (f) 0)
(let spin () (set! f (lambda () 1)) (f) (spin))
