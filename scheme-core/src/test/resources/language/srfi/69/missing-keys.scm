(define table (make-hash-table))
(hash-table-set! table 'no #f)
(list (hash-table-exists? table 'no) (hash-table-ref table 'no) (hash-table-exists? table 'k)) ; => (#t #f #f)
(list (hash-table-ref table 'k (lambda () 1)) (hash-table-ref/default table 'k 2)) ; => (1 2)
(hash-table-ref table 'k) ; error: RuntimeError: hash-table-ref: no value for the key k
(hash-table-update! table 'k -) ; error: RuntimeError: hash-table-update!: no value for the key k
(hash-table-set! '() 1 2) ; error: RuntimeError: hash-table-set!: expected a hash table as argument 1, got ()
