(import (srfi 14))
(define (ascii set) (char-set->string (char-set-intersection set char-set:ascii)))
(list (ascii char-set:digit) (ascii char-set:symbol) (ascii char-set:blank)) ; => ("0123456789" "$+<=>^`|~" "\t ")
(map char-set-size (list char-set:empty char-set:iso-control char-set:whitespace char-set:full)) ; => (0 65 25 1112064)
(map char-set-contains?
     (list char-set:letter char-set:title-case char-set:punctuation char-set:graphic char-set:printing)
     '(#\語 #\x1C5 #\¿ #\space #\space)) ; => (#t #t #t #f #t)
