;; Chez Scheme has no R7RS libraries. This is the part of them that the programs use and that it
;; lacks or spells differently.
(import (rename (except (chezscheme) error delay force)
                (define-record-type define-r6rs-record-type)))

(define-syntax define-record-type
  (syntax-rules ()
    ((_ type (constructor argument ...) predicate (field accessor modifier ...) ...)
     (begin
       (define-record-fields (type make-whole predicate) () (field accessor modifier ...) ...)
       (define (constructor argument ...) (make-whole field ...))))))

(define-syntax define-record-fields
  (syntax-rules ()
    ((_ names (done ...))
     (define-r6rs-record-type names (nongenerative) (sealed #t) (fields done ...)))
    ((_ names (done ...) (field accessor) more ...)
     (define-record-fields names (done ... (immutable field accessor)) more ...))
    ((_ names (done ...) (field accessor modifier) more ...)
     (define-record-fields names (done ... (mutable field accessor modifier)) more ...))))

(define-record-type <error-object> (make-error-object message irritants) error-object?
  (message error-object-message)
  (irritants error-object-irritants))

(define (error message . irritants) (raise (make-error-object message irritants)))

(define-syntax delay
  (syntax-rules ()
    ((_ expression) (cons #f (lambda () expression)))))

(define (force promise)
  (unless (car promise)
    (let ((value ((cdr promise))))
      (unless (car promise)
        (set-car! promise #t)
        (set-cdr! promise value))))
  (cdr promise))

(define (square x) (* x x))
(define (exact-integer? x) (or (fixnum? x) (bignum? x)))
(define (truncate/ n d) (values (quotient n d) (remainder n d)))
(define (digit-value c) (and (char<=? #\0 c #\9) (char- c #\0)))
(define (read-line port) (get-line port))
(define (write-string text port) (put-string port text))
(define (jiffies-per-second) 1000000000)

(define (current-jiffy)
  (let ((now (current-time 'time-monotonic)))
    (+ (* (time-second now) 1000000000) (time-nanosecond now))))
