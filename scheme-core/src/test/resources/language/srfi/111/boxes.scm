(import (srfi 111))
(define b (box 1))
(set-box! b 2)
(list (unbox b) (box? b) (box? 2) (eqv? b (box 2))) ; => (2 #t #f #f)
(unbox 2) ; error: RuntimeError: unbox: expected a box as argument 1, got 2
