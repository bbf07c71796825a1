; stopped by: TIME, STEPS
(define-library (spin) (import (scheme base)) (begin (let spin () (spin))))
