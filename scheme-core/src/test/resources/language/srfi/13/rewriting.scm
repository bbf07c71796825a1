(import (srfi 13))
(list (string-reverse "abλ" 1) (string-titlecase "the 2nd wORD") (reverse-list->string '(#\a #\b))) ; => ("λb" "The 2Nd Word" "ba")
(define text (string-copy "abcd"))
(string-upcase! text 2)
(string-reverse! text 0 3)
(string-map! char-upcase text 1 2)
text ; => "CBaD"
(list (string-fold cons '() "abc" 1) (string-fold-right cons '() "ab")) ; => ((#\c #\b) (#\a #\b))
(string-tabulate (lambda (i) (integer->char (+ i 97))) 3) ; => "abc"
(map (lambda (unfold) (unfold null? car cdr '(#\a #\b) "B" (lambda (seed) "F")))
     (list string-unfold string-unfold-right)) ; => ("BabF" "FbaB")
