(import (lambent regex))
(let ((m (regex-search "b(.)" "😀😀b😀c"))) (list (regex-start m) (regex-end m) (regex-start m 1) (regex-group m 1))) ; => (2 4 3 "😀")
(regex-start (regex-search "." "😀😀b" 1)) ; => 1
(map regex-start (regex-search-all "" "😀a😀")) ; => (0 1 2 3)
(regex-split "" "a😀b") ; => ("a" "😀" "b")
(regex-replace-all "x*" "😀😀" "-") ; => "-😀-😀-"
(regex-matches? "(?i)λé" "ΛÉ") ; => #t
