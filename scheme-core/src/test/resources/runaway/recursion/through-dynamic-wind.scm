; stopped by: DEPTH, MEMORY
(define (down) (dynamic-wind list down list))
(down)
