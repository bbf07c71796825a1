; stopped by: MEMORY
(let grow ((s "x")) (grow (string-append s s)))
