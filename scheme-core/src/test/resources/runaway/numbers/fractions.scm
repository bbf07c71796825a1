; stopped by: TIME
(let grow ((x 1/3)) (grow (+ (* x x) 1/7)))
