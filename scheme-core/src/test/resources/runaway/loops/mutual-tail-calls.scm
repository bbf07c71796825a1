; stopped by: TIME, STEPS
(define (ping) (pong))
(define (pong) (ping))
(ping)
