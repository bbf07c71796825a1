;; Specialising parameters without currying.
(define-library (srfi 26)
  (export cut cute))
