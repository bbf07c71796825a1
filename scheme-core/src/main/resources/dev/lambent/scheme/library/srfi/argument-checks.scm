;;; Checks on the arguments of a procedure named who. Positions count from 1.

(define-syntax %check-argument
  (syntax-rules ()
    ((_ who valid? noun object position)
     (if (valid? object) #t (%expected 'who noun object position)))))

(define-syntax %check-natural
  (syntax-rules ()
    ((_ who object position)
     (if (and (exact-integer? object) (>= object 0))
         #t
         (%expected 'who "a non-negative exact integer" object position)))))

; Checks each of a list of arguments, the first of which is at position.
(define (%check-arguments who valid? noun objects position)
  (unless (null? objects)
    (unless (valid? (car objects)) (%expected who noun (car objects) position))
    (%check-arguments who valid? noun (cdr objects) (+ position 1))))
