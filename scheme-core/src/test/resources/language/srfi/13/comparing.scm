(import (srfi 13))
(list (string= "xab" "abx" 1 3 0 2) (string< "a" "ab") (string<> "a" "A") (string-ci>= "a" "B")) ; => (#t #t #t #f)
(list (string-prefix? "ab" "abc") (string-suffix? "abc" "bc") (string-suffix-ci? "BC" "abc")) ; => (#t #f #t)
(list (string-prefix-length "abd" "abc") (string-suffix-length-ci "xAB" "yab")) ; => (2 2)
(list (string-compare "xabd" "abc" - - list 1) (string-compare-ci "ab" "AB" - list -)) ; => ((3) (2))
(= (string-hash "xab" 100 1) (string-hash "ab" 100)) ; => #t
(string= "a" "b" 0 1 0 2) ; error: RuntimeError: string=: end 2 is out of range for length 1
