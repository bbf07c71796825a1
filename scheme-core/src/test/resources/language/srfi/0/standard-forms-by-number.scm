(define-library (numbered)
  (import (only (scheme base) define list quote values)
          (srfi 0) (srfi 9) (srfi 11) (srfi 16) (srfi 23) (srfi 39))
  (export result fail)
  (begin
    (define-record-type point (make-point x) point? (x point-x))
    (define p (make-parameter 1))
    (define fail (case-lambda (() (error "failed" 1))))
    (define result
      (let*-values (((a b) (values (make-point 2) (cond-expand (srfi-0 'yes)))))
        (parameterize ((p 3)) (list (point-x a) b (p)))))))
(import (numbered))
result ; => (2 yes 3)
(fail) ; error: RuntimeError: failed 1
