(import (lambent regex))
(regex "ab(c") ; error: RuntimeError: regex: bad pattern "ab(c" at index 4: Unclosed group
(regex-replace "a|*" "" "") ; error: RuntimeError: regex-replace: bad pattern "a|*" at index 2: Dangling meta character '*'
(regex-search 'a "a") ; error: RuntimeError: regex-search: expected a regex or a string as argument 1, got a
(regex-search "a" "a" 2) ; error: RuntimeError: regex-search: start 2 is out of range for length 1
(regex-group (regex-search "a" "a") 1) ; error: RuntimeError: regex-group: the pattern "a" has no group 1
(regex-group (regex-search "a" "b")) ; error: RuntimeError: regex-group: expected a regex match as argument 1, got #f
(regex-replace-all "a" "b" "${x}") ; error: RuntimeError: regex-replace-all: the pattern "a" has no group x
(regex-replace "a" "a" "5$") ; error: RuntimeError: regex-replace: bad template "5$" at index 1: expected $number, ${name} or $$
(regex-replace "a" "a" regex-start) ; error: RuntimeError: regex-replace: expected the procedure to return a string, got 0
(regex-replace "a" "a" 1) ; error: RuntimeError: regex-replace: expected a string or a procedure as argument 3, got 1
(regex-split "a" "a" 0) ; error: RuntimeError: regex-split: expected a positive limit as argument 3, got 0
(regex (make-string 30001 #\a)) ; error: RuntimeError: regex: the pattern is longer than the limit of 30000 characters
(regex-matches? "(a|bc)*" (make-string 1000000 #\a)) ; error: RuntimeError: regex-matches?: matching "(a|bc)*" overflowed the Java stack ...
(regex-matches? "(a|bc)*+" (make-string 100000 #\a)) ; => #t
