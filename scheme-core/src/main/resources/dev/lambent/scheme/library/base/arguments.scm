;;; Checking and taking apart the arguments of procedures that are written in Scheme. The
;;; procedure is named who, and positions count from 1.

(define-syntax %check-count
  (syntax-rules ()
    ((_ who object position)
     (unless (and (exact-integer? object) (>= object 0))
       (%expected 'who "an exact integer that is not negative" object position)))))

(define-syntax %check-procedure
  (syntax-rules ()
    ((_ who object position)
     (if (procedure? object) #t (%expected 'who "a procedure" object position)))))

; As %check-procedure, for shared code, in which who is an expression.
(define-syntax %require-procedure
  (syntax-rules ()
    ((_ who object position)
     (if (procedure? object) #t (%expected who "a procedure" object position)))))

(define-syntax %check-argument
  (syntax-rules ()
    ((_ who valid? noun object position)
     (if (valid? object) #t (%expected 'who noun object position)))))

; Checks each of a list of arguments, the first of which is at position.
(define (%check-arguments who valid? noun objects position)
  (unless (null? objects)
    (unless (valid? (car objects)) (%expected who noun (car objects) position))
    (%check-arguments who valid? noun (cdr objects) (+ position 1))))

; Returns the last, optional argument of who from the list of its remaining ones, or default.
(define (%optional who remaining default)
  (cond ((null? remaining) default)
        ((null? (cdr remaining)) (car remaining))
        (else (%expected who "no more arguments" (cadr remaining)))))

; Each returns part of a list of optional arguments of which any number may be left out.
(define (%first-or default arguments)
  (if (pair? arguments) (car arguments) default))

(define (%after count arguments)
  (if (and (> count 0) (pair? arguments)) (%after (- count 1) (cdr arguments)) arguments))

(define (%up-to count arguments)
  (if (and (> count 0) (pair? arguments))
      (cons (car arguments) (%up-to (- count 1) (cdr arguments)))
      '()))
