; stopped by: MEMORY
(make-vector 1000000000)
