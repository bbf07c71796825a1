;; Definitions last from one message to the next.
(define points (make-hash-table))

(define (on-message sender text)
  (for-each (lambda (name)
              (when (string=? text (string-append "+1 " name))
                (hash-table-update!/default points name (lambda (n) (+ n 1)) 0)
                (say (format "~a has ~a" name (hash-table-ref points name)))))
            (delete sender (members))))
