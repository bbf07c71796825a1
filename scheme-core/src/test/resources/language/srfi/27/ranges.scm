(import (srfi 27))
(define source (make-random-source))
(define (draws next) (list-tabulate 200 (lambda (i) (next))))
(define integers (random-source-make-integers source))
(sort (delete-duplicates (draws (lambda () (integers 5)))) <) ; => (0 1 2 3 4)
(random-integer 1) ; => 0
(let ((big (draws (lambda () (integers (expt 10 30))))))
  (< -1 (apply min big) (expt 10 29) (* 9 (expt 10 29)) (apply max big) (expt 10 30))) ; => #t
(every (lambda (x) (and (inexact? x) (< 0 x 1))) (draws random-real)) ; => #t
(sort (delete-duplicates (draws (random-source-make-reals source 1/4))) <) ; => (1/4 1/2 3/4)
(every (lambda (x) (and (inexact? x) (< 0 x 1))) (draws (random-source-make-reals source 1e-30))) ; => #t
(random-integer 0) ; error: RuntimeError: random-integer: expected a positive exact integer as argument 1, got 0
(random-source-make-reals source 1) ; error: RuntimeError: random-source-make-reals: expected a number between 0 and 1 as argument 2, got 1
