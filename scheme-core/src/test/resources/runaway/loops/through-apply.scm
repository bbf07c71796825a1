; stopped by: TIME, STEPS
(define (spin) (apply spin '()))
(spin)
