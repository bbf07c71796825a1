; stopped by: MEMORY
(define items (iota 20000))
(let grow ((all '())) (grow (cons (reverse items) all)))
