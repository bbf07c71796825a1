(import (srfi 151))
(list (bitwise-and) (bitwise-ior) (bitwise-xor) (bitwise-eqv)) ; => (-1 0 0 -1)
(list (bitwise-and 14 7 -3) (bitwise-ior 1 2 8) (bitwise-xor 1 3 7) (bitwise-eqv 1 3 7)) ; => (4 11 5 5)
(map (lambda (f) (f 12 10))
     (list bitwise-nand bitwise-nor bitwise-andc1 bitwise-andc2 bitwise-orc1 bitwise-orc2)) ; => (-9 -15 2 4 -5 -3)
(eqv? (bitwise-and (+ (expt 2 80) 5) 255) 5) ; => #t
(list (bitwise-if 12 10 5) (bit-count -8) (integer-length -256) (first-set-bit 96)) ; => (9 3 8 5)
(bitwise-and 1 2 3.0) ; error: RuntimeError: bitwise-and: expected an exact integer as argument 3, got 3.0
