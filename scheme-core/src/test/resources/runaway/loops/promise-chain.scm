; stopped by: TIME, STEPS
(define (next) (delay-force (next)))
(force (next))
