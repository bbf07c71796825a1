;; Boxes: objects with one mutable value.
(define-library (srfi 111)
  (export box box? set-box! unbox))
