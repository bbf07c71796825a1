(call/cc (lambda (k) (hash-table-set! (make-hash-table equal? k) 'escaped 1))) ; => escaped
(define table (alist->hash-table (map list (iota 50))))
(hash-table-walk table (lambda (key value) (hash-table-delete! table key) (hash-table-set! table (- -1 key) 0)))
(list (hash-table-size table) (car (hash-table-keys table))) ; => (50 -1)
(hash-table-update! table -1 (lambda (old) (hash-table-delete! table -1) 'back))
(hash-table-ref table -1) ; => back
