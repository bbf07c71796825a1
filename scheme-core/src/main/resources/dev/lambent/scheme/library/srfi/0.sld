;; Feature-based conditional expansion.
(define-library (srfi 0)
  (export cond-expand))
