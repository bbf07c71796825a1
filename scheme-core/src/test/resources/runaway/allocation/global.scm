; stopped by: MEMORY
(define all '())
(let grow () (set! all (cons (make-string 100) all)) (grow))
