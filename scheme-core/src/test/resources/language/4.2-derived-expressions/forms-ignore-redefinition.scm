(define (eqv? a b) #f)
(define cons #f)
(define append #f)
(define list #f)
(case 1 ((1) `(,1 ,@'(2) ,3 4)) (else 'wrong)) ; => (1 2 3 4)
(define if 'variable)
(cond (#f 1) (else (force (delay if)))) ; => variable
