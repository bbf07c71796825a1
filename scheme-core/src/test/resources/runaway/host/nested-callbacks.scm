; stopped by: DEPTH
(define (down) (call-back down))
(down)
