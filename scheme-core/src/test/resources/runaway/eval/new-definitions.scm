; stopped by: MEMORY
(do ((i 0 (+ i 1))) (#f)
  (eval `(define (,(string->symbol (format "f~a" i))) ,(make-string 10000))))
