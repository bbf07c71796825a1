; stopped by: DEPTH, MEMORY, STEPS
(define (down n) (+ 1 (down n)))
(down 0)
