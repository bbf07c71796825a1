;; Pattern matching on lists, vectors, records and predicates.
(define-library (lambent match)
  (export match match-lambda match-lambda* match-let match-let*))
