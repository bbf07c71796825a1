; stopped by: TIME
(import (srfi 151))
(let spin ((n (arithmetic-shift 1 20000000))) (spin (+ n 1)))
