; stopped by: OUTPUT, TIME
(import (lambent io))
(define (doubled n) (do ((i 0 (+ i 1)) (tree '(leaf) (list tree tree))) ((= i n) tree)))
(pretty-print (doubled 100))
