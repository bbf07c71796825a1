; stopped by: DEPTH, MEMORY
(define p (make-parameter 0))
(define (down) (parameterize ((p (+ (p) 1))) (down)))
(down)
