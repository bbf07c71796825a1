; stopped by: TIME
(define table (make-hash-table))
(define key (make-string 2000000))
(let spin () (hash-table-set! table key 0) (spin))
