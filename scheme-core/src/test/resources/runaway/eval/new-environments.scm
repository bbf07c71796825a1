; stopped by: MEMORY
(let grow ((all '())) (grow (cons (environment '(scheme base)) all)))
