(define outside 1)
(define-library (narrow) (import (only (scheme base) define)) (begin (define x outside))) ; error: NameError: unbound variable outside
(import (narrow)) ; error: NameError: unknown library (narrow)...
(define-library (narrow) (import (only (scheme base) define)) (begin (define x car))) ; error: NameError: unbound variable car
(define-library (own-car) (export car) (import (scheme base)) (begin (define (car x) 'own)))
(import (rename (own-car) (car own)))
(list (own '(1)) (car '(1))) ; => (own 1)
