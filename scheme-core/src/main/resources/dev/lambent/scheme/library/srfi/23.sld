;; Reporting errors.
(define-library (srfi 23)
  (export error))
