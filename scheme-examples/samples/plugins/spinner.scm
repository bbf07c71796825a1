;; Never ends. The guard does not help it: no script can catch a limit.
(define (on-message sender text)
  (guard (problem (#t (on-message sender text)))
    (let spin () (spin))))
