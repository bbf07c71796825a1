; stopped by: MEMORY
(define (doubled n) (do ((i 0 (+ i 1)) (tree '(leaf) (list tree tree))) ((= i n) tree)))
(format "~s" (doubled 100))
