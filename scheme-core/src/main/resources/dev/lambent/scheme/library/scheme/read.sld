;; Reading data.
(define-library (scheme read)
  (export
   read))
