; stopped by: TIME
(import (srfi 13))
(define text (make-string 2000000 #\a))
(let spin () (string-contains text (string-append (make-string 1000000 #\a) "b")) (spin))
