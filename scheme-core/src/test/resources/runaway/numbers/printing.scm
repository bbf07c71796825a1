; stopped by: TIME
(import (srfi 151))
(number->string (- (arithmetic-shift 1 50000000) 1))
