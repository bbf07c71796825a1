; stopped by: MEMORY
(let grow ((v #(0))) (grow (vector-append v v)))
