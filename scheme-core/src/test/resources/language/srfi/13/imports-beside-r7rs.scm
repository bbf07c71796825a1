(define-library (both)
  (import (scheme base) (scheme char) (srfi 1) (srfi 13) (srfi 14) (srfi 69) (srfi 132) (srfi 133))
  (export results)
  (begin (define results
           (list (string-map char-upcase "abc" 1) (string-map (lambda (a b) b) "ab" "cd") (string-upcase "abc" 0 2)))))
(import (both))
results ; => ("BC" "cd" "AB")
