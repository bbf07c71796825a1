; stopped by: MEMORY
(swallow (lambda () (let grow ((all '())) (grow (cons 0 all)))))
