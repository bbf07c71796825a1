;; Binding to multiple values.
(define-library (srfi 8)
  (export receive))
