(import (srfi 13))
(define (part text . bounds) (let-string-start+end (start end) part text bounds (list start end)))
(list (part "abc") (part "abc" 1)) ; => ((0 3) (1 3))
(part "abc" 4) ; error: RuntimeError: part: start 4 is out of range for length 3
(let-string-start+end (start end rest) 'me "abc" '(1 2 x) (list start end rest)) ; => (1 2 (x))
(list (substring-spec-ok? "ab" 0 2) (substring-spec-ok? "ab" 1 0)) ; => (#t #f)
(define restarts (make-kmp-restart-vector "abac"))
restarts ; => #(-1 0 0 1)
(kmp-step "abac" restarts #\b 3 char=? 0) ; => 2
(string-kmp-partial-search "abac" restarts "xabab" 0) ; => 2
(string-kmp-partial-search "abac" restarts "acx" 2) ; => -2
