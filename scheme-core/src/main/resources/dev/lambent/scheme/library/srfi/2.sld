;; An and with local bindings.
(define-library (srfi 2)
  (export and-let*))
