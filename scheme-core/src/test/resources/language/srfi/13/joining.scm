(import (srfi 13))
(map (lambda (grammar) (string-join '("a" "b") "/" grammar)) '(infix prefix suffix)) ; => ("a/b" "/a/b" "a/b/")
(list (string-join '()) (string-join '("a" "b")) (string-concatenate '("a" "b"))) ; => ("" "a b" "ab")
(string-concatenate-reverse '("b" "a") "cde" 1) ; => "abc"
(string-replace "abcd" "xyz" 1 3 1) ; => "ayzd"
(list (xsubstring "abc" -1) (xsubstring "abc" 0 5 1) (xsubstring "" 0)) ; => ("cab" "bcbcb" "")
(let ((target (make-string 4 #\-))) (string-xcopy! target 1 "ab" 1 4) target) ; => "-bab"
(string-join '() "/" 'strict-infix) ; error: RuntimeError: string-join: expected a list that is not empty as argument 1, got ()
(string-join '("a" 1)) ; error: RuntimeError: string-join: expected a list of strings as argument 1, got ("a" 1)
(string-replace "a" "b" 0 0 0 0 0) ; error: RuntimeError: string-replace: expected 4 to 6 arguments, got 7
