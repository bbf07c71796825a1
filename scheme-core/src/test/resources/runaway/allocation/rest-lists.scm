; stopped by: MEMORY
(define items (iota 20000))
(let grow ((all '())) (grow (cons (apply list items) all)))
