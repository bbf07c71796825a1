(import (srfi 13) (srfi 14))
(list (string-index "a,b,c" #\,) (string-index-right "a,b,c" #\, 0 3) (string-index "abc" char-numeric?)) ; => (1 1 #f)
(list (string-skip "  a " char-set:blank) (string-skip-right "  a " #\space) (string-count "banana" #\a 2)) ; => (2 2 2)
(list (string-any digit-value "a42") (string-every digit-value "42") (string-every #\a "")) ; => (4 2 #t)
(list (string-contains "aabaabaaab" "aaab") (string-contains "abab" "ab" 1) (string-contains "ab" "") (string-contains "ab" "abc")) ; => (6 2 0 #f)
(string-contains-ci "in ΟΔΟΣ" "οδος") ; => 3
(string-index "a" "a") ; error: RuntimeError: string-index: expected a character, a character set or a procedure as argument 2, got "a"
(string-index "a" #\a 2) ; error: RuntimeError: string-index: start 2 is out of range for length 1
