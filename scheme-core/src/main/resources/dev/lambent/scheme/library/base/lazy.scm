;;; Promises. The state of one is a pair: (#t . value), or (#f . thunk) while it is unforced.
;;; Forcing a chain of delay-force makes its links share one state, so the chain takes no space.

(define-record-type promise
  (%make-promise state)
  %promise?
  (state %promise-state %set-promise-state!))

;; Returns whether object is a promise.
(define (promise? object) (%promise? object))

;; (delay-force expression): Returns a promise to force the promise that the expression gives.
;; A chain of them is forced in bounded space.
(define-syntax delay-force
  (syntax-rules ()
    ((_ expression) (%make-promise (cons #f (lambda () expression))))))

;; (delay expression): Returns a promise to evaluate the expression, at most once.
(define-syntax delay
  (syntax-rules ()
    ((_ expression) (delay-force (%make-promise (cons #t expression))))))

;; Returns object if it is a promise, and otherwise a promise that is already forced to it.
(define (make-promise object)
  (if (%promise? object) object (%make-promise (cons #t object))))

;; Returns the value of a promise, computing it the first time. Returns any other object as it is.
(define (force object)
  (cond ((not (%promise? object)) object)
        ((car (%promise-state object)) (cdr (%promise-state object)))
        (else
         (let* ((next ((cdr (%promise-state object))))
                (state (%promise-state object)))
           (unless (%promise? next) (%expected 'delay-force "a promise" next))
           (unless (car state)
             (set-car! state (car (%promise-state next)))
             (set-cdr! state (cdr (%promise-state next)))
             (%set-promise-state! next state))
           (force object)))))
