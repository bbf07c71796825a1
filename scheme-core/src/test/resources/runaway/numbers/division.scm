; stopped by: TIME
(import (srfi 151))
(define (ones n) (- (arithmetic-shift 1 n) 1))
(quotient (ones 100000000) (+ (ones 50000000) 12345))
