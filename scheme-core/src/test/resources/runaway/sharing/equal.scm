; stopped by: TIME
(define (doubled n) (do ((i 0 (+ i 1)) (tree '(leaf) (list tree tree))) ((= i n) tree)))
(let spin () (equal? (doubled 10000) (doubled 10000)) (spin))
