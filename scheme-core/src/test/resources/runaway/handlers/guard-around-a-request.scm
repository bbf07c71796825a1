; stopped by: MEMORY
(guard (e (#t (set! intact #f))) (make-vector 100000000))
