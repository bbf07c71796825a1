; stopped by: MEMORY
(define table (make-hash-table))
(do ((i 0 (+ i 1))) (#f) (hash-table-set! table i i))
