(import (srfi 151))
(list (bit-field #xabc 4 8) (bit-field -1 60 70) (bit-field 5 1 4000000000000)) ; => (11 1023 2)
(list (bit-field-set 0 2 4) (bit-field-clear -1 0 4) (bit-field-replace #xf0f 5 4 8)) ; => (12 -16 3935)
(list (bit-field-rotate #b0011 3 0 4) (bit-field-rotate 5 1 2 2) (bit-field-reverse #b10011 0 4)) ; => (9 5 28)
(list (bit-field-any? 8 0 3) (bit-field-every? -8 3 4000000000000)) ; => (#f #t)
(list (bit-set? 4000000000000 -2) (copy-bit 64 0 #t) (bit-swap 0 3 1)) ; => (#t 18446744073709551616 8)
(bit-field 1 3 2) ; error: RuntimeError: bit-field: expected an end of at least 3 as argument 3, got 2
(bit-set? -1 1) ; error: RuntimeError: bit-set?: expected an exact integer that is not negative as argument 1, got -1
