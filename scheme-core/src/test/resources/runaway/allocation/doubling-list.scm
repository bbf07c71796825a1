; stopped by: MEMORY
(let grow ((l '(0))) (grow (append l l)))
