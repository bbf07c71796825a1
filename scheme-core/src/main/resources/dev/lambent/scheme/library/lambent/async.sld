;; Waiting for what the host does in the background.
(define-library (lambent async)
  (export await))
