; stopped by: MEMORY
(let grow ((all '())) (grow (cons (call/cc values) all)))
