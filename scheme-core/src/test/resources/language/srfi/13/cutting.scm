(import (srfi 13) (srfi 14))
(map (lambda (cut) (cut "abcde" 2)) (list string-take string-drop string-take-right string-drop-right)) ; => ("ab" "cde" "de" "abc")
(list (string-pad "42" 4 #\0) (string-pad "12345" 3) (string-pad-right "λ" 2) (string-pad-right "abc" 2)) ; => ("0042" "345" "λ " "ab")
(list (string-trim " a ") (string-trim-right " a ") (string-trim-both "--a-b--" #\-) (string-trim-both "  ")) ; => ("a " " a" "a-b" "")
(list (string-tokenize " one  two, ") (string-tokenize "a1b22" char-set:digit)) ; => (("one" "two,") ("1" "22"))
(list (string-filter char-numeric? "a1b2") (string-delete #\a "banana" 1)) ; => ("12" "nn")
(string-take "ab" 3) ; error: RuntimeError: string-take: expected a count from 0 to 2 as argument 2, got 3
