; stopped by: MEMORY
(let grow ((f list)) (grow (lambda () f)))
