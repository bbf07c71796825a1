; stopped by: MEMORY
(define s (make-string 1500000))
(length (list (string-copy s) (string-copy s) (string-copy s) (string-copy s)))
