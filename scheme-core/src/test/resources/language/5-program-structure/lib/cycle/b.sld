(define-library (cycle b) (import (cycle a)))
