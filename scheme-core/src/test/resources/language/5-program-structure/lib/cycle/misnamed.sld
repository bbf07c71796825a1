(define-library (cycle other))
