;; The special forms of the integer dialect. Its arithmetic is in Java.
(define-library (dialects integer)
  (import (rename (scheme base) (define scheme:define))
          (rename (lambent core) (undef scheme:undef)))
  (export define if lambda let undef)
  (begin
    (define-syntax define
      (syntax-rules ()
        ((_ target value ...) (begin (scheme:define target value ...) #t))))

    (define-syntax undef
      (syntax-rules ()
        ((_ name) (begin (scheme:undef name) 'undefined))))))
