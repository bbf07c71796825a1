;; Procedures that choose a clause by their argument count.
(define-library (scheme case-lambda)
  (export
   case-lambda))
