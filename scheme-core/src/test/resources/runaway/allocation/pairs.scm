; stopped by: MEMORY
(let grow ((all '())) (grow (cons 0 all)))
