;; Defining record types.
(define-library (srfi 9)
  (export define-record-type))
