(define (kind x)
  (case x
    (() 'never)
    ((2 3 5 7) 'prime)
    ((a b c d e f g h i j) => list)
    ((#\a 1.5 100000000000000000000) 'atom)
    (else => vector)))
(map kind '(3 j #\a 1.5 100000000000000000000 3.0)) ; => (prime (j) atom atom atom #(3.0))
(let ((n 0)) (case (begin (set! n (+ n 1)) n) ((5) 'five) ((6) 'six) (else n))) ; => 1
(case 1 (1 'one)) ; error: SyntaxError: case: expected a list of data, got 1
(case 1 (else 1) ((1) 2)) ; error: SyntaxError: case: the else clause must be the last
