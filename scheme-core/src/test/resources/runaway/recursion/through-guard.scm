; stopped by: DEPTH, MEMORY
(define (down) (guard (e (#t 'caught)) (down)))
(down)
