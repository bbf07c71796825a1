(import (lambent match))
(let ((a 'outer)) (match '(1 2) ((a 3) 'no) (_ a))) ; => outer
(match '(1 2 3 4) ((value next car if) (list value next car if))) ; => (1 2 3 4)
(define-syntax second-of (syntax-rules () ((_ name e) (match e ((x name) name)))))
(second-of x '(1 2)) ; => 2
(define (down n) (match (list n n) ((0 _) 'done) (((or (? odd? k) k) ... _) (down (- (car k) 1)))))
(down 100000) ; => done
(let ((again #f) (results '()))
  (match '(1 2 3)
    (((= (lambda (n) (if (= n 2) (call/cc (lambda (k) (set! again k) n)) n)) m) ...)
     (set! results (cons m results))))
  (if (null? (cdr results)) (again 9) results)) ; => ((1 9 3) (1 2 3))
;; Copying what follows each alternative would make 2^100 copies of the body.
(eval `(match (make-list 100 2) (,(make-list 100 '(or 1 (not 1))) 'linear)) (interaction-environment)) ; => linear
