; stopped by: MEMORY
(define (from n) (delay (cons n (from (+ n 1)))))
(define head (from 0))
(let walk ((s head)) (walk (cdr (force s))))
