; stopped by: TIME
(let grow ((n 3)) (grow (* n n)))
