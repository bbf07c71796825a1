(define-library (a) (export totl) (import (scheme base)) (begin (define total 1))) ; error: SyntaxError: define-library: (a) exports totl, but neither defines nor imports it (did you mean total?)
(define-library (a) (export car (rename cdr car)) (import (scheme base))) ; error: SyntaxError: define-library: (a) exports two things as car
(define-library (a) (define x 1)) ; error: SyntaxError: define-library: expected a declaration: ...
(define-library a) ; error: SyntaxError: expected a library name such as (scheme base), got a
(define-library (a -1)) ; error: SyntaxError: expected an identifier or a natural number in a library name, got -1
