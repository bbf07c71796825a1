(import (srfi 14))
(define (members operation . strings) (char-set->string (apply operation (map ->char-set strings))))
(map (lambda (operation) (members operation "cab" "dcb"))
     (list char-set-union char-set-intersection char-set-difference char-set-xor)) ; => ("abcd" "bc" "a" "ad")
(char-set->list (char-set-delete (char-set-adjoin (char-set #\a) #\λ #\b) #\a)) ; => (#\b #\λ)
(list (char-set<= (char-set #\a) char-set:hex-digit char-set:ascii) (char-set<= char-set:ascii char-set:hex-digit)) ; => (#t #f)
(char-set= (char-set-complement (char-set-complement char-set:ascii)) char-set:ascii) ; => #t
(char-set-size (ucs-range->char-set #xD7FF #xE001)) ; => 2
(char-set-union "a") ; error: RuntimeError: char-set-union: expected a character set as argument 1, got "a"
