(import (srfi 151))
(list (arithmetic-shift 1 62) (arithmetic-shift 1 63)) ; => (4611686018427387904 9223372036854775808)
(list (arithmetic-shift -1 63) (arithmetic-shift -5 -1) (arithmetic-shift 5 -64)) ; => (-9223372036854775808 -3 0)
(define far (expt 10 30))
(list (arithmetic-shift 0 far) (arithmetic-shift -5 (- far))) ; => (0 -1)
(arithmetic-shift 1 far) ; error: LimitError: ...
(arithmetic-shift 1 300000000) ; error: RuntimeError: arithmetic-shift: the result is too large...
