; stopped by: OUTPUT, TIME
(define (doubled n) (do ((i 0 (+ i 1)) (tree '(leaf) (list tree tree))) ((= i n) tree)))
(display (doubled 100))
