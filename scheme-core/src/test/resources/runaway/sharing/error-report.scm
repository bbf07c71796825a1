; ends in: RuntimeError: too wide
(define (doubled n) (do ((i 0 (+ i 1)) (tree '(leaf) (list tree tree))) ((= i n) tree)))
(error "too wide" (doubled 100))
