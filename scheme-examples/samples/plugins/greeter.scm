(define (on-message sender text)
  (when (string-ci=? text "hello")
    (say (format "Welcome, ~a. There are ~a of us." sender (length (members))))))
