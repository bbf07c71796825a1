;; Evaluation of data.
(define-library (scheme eval)
  (export
   environment eval))
