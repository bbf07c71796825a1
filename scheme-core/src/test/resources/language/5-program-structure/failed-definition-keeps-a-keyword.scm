(define-syntax one (syntax-rules () ((_) 1)))
(define one (car 0)) ; error: RuntimeError: car: expected a pair as argument 1, got 0
(one) ; => 1
(define-values (other one) (car 0)) ; error: RuntimeError: car: expected a pair as argument 1, got 0
(one) ; => 1
(begin (car 0) (define-values (one) (values 2))) ; error: RuntimeError: car: expected a pair as argument 1, got 0
(one) ; => 1
(define when (car 0)) ; error: RuntimeError: car: expected a pair as argument 1, got 0
(when #t 'kept) ; => kept

;; A definition that has run holds, whatever fails after it.
(begin (define one 2) (car one)) ; error: RuntimeError: car: expected a pair as argument 1, got 2
one ; => 2
(begin (define (when n) (if (= n 0) 'done (when (- n 1)))) (when 3)) ; => done
(begin (define unless 3) (import (only (srfi 1) first)) (first (list unless))) ; => 3
