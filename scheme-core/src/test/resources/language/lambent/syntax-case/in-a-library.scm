(define-library (doubling)
  (export doubled)
  (import (scheme base) (lambent syntax-case))
  (begin
    (define (private x) (* 2 x))
    (define-syntax doubled (lambda (form) (syntax-case form () ((_ x) (wrap #'x)))))
    (define (wrap operand) #`(private #,operand))
    (define four (doubled 2))))
(import (doubling))
(let ((private 4)) (doubled private)) ; => 8
(begin (define (helper) 1) (define-syntax one (lambda (form) (helper))) (one)) ; => 1
