(import (lambent regex))
(define date (regex "(?<year>\\d{4})-(\\d\\d)(-\\d\\d)?"))
(list (regex? date) (regex? "a") (eq? date (regex date))) ; => (#t #f #t)
(list (regex-matches? date "on 2024-05") (regex-contains? date "on 2024-05") (regex-match date "x")) ; => (#f #t #f)
(define found (regex-search date "on 2024-05."))
(list found (regex-match? found) (regex "a+")) ; => (#<regex-match "2024-05"> #t #<regex "a+">)
(list (regex-group found) (regex-group found 2) (regex-group found 'year) (regex-group found "year")) ; => ("2024-05" "05" "2024" "2024")
(regex-groups found) ; => ("2024" "05" #f)
(list (regex-start found) (regex-end found) (regex-end found 'year) (regex-start found 3)) ; => (3 10 7 #f)
(regex-group (regex-match "a|ab" "ab")) ; => "ab"
(map regex-group (regex-search-all "\\d*" "1a22")) ; => ("1" "" "22" "")
(list (regex-start (regex-search "a" "aba" 1)) (regex-search "^b" "ab" 1) (regex-start (regex-search "\\G(?<=a)b" "ab" 1))) ; => (2 #f 1)
(regex-groups (regex-search "(?<=(a))b(?=(c))" "abc")) ; => ("a" "c")
(let* ((text (string-copy "abc")) (m (regex-search "b" text))) (string-fill! text #\x) (regex-group m)) ; => "b"
(regex-matches? "(?x) (a | b)+  # letters (\n [ ]c] " "ab]") ; => #t
(regex-matches? (regex-quote "a.b*[c] \\E$") "a.b*[c] \\E$") ; => #t
(map regex-end (regex-search-all "(a|bc)*" (string-append "a-" (make-string 5000 #\a) "-"))) ; => (1 1 5002 5002 5003)
