; stopped by: DEPTH, MEMORY
(define (down n) (map down '(1)))
(down 0)
