; stopped by: MEMORY
(import (srfi 151))
(let grow ((n 3)) (grow (arithmetic-shift n (integer-length n))))
