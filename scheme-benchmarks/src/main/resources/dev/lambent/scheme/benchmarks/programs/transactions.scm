;; Exceptions, dynamic-wind and parameters: transfers between accounts, of which many are refused.

(define-record-type <overdraft> (make-overdraft shortfall) overdraft?
  (shortfall overdraft-shortfall))

(define credit-limit (make-parameter 0))

(define (check-amount amount)
  (cond ((not (exact-integer? amount)) (error "not an amount" amount))
        ((> amount 900) (raise-continuable 'needs-approval))
        (else amount)))

(define (withdraw! accounts from amount)
  (let ((balance (- (vector-ref accounts from) amount)))
    (vector-set! accounts from balance)
    (when (< (+ balance (credit-limit)) 0)
      (raise (make-overdraft (- balance))))))

(define (transfer! accounts from to amount)
  (let ((before (vector-ref accounts from))
        (committed #f))
    (dynamic-wind
     (lambda () (set! committed #f))
     (lambda ()
       (withdraw! accounts from amount)
       (vector-set! accounts to (+ (vector-ref accounts to) amount))
       (set! committed #t)
       amount)
     (lambda () (unless committed (vector-set! accounts from before))))))

(define (process! accounts from to request)
  (guard (problem ((error-object? problem) (length (error-object-irritants problem))))
    (let ((amount (with-exception-handler
                   (lambda (problem) (if (eq? problem 'needs-approval) 900 (raise problem)))
                   (lambda () (check-amount request)))))
      (guard (problem ((overdraft? problem) (- (overdraft-shortfall problem))))
        (parameterize ((credit-limit (* from 10)))
          (transfer! accounts from to amount))))))

(define (run size)
  (let ((accounts (make-vector 20 1000))
        (random (make-random 41)))
    (checksum-of size
                 (lambda (i)
                   (let* ((from (random 20))
                          (to (random 20)))
                     (process! accounts from to (if (= (random 10) 0) "plenty" (random 1000))))))))
