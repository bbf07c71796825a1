; stopped by: TIME
(import (srfi 151))
(exact-integer-sqrt (- (arithmetic-shift 1 100000000) 12345))
