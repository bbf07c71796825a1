(define sides 4)
(define (area side) (* side side))
