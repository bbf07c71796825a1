;; Keeps ever more data alive.
(define (on-message sender text)
  (let hoard ((heap '()))
    (hoard (cons (make-vector 1000 text) heap))))
