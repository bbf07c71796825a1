(list (string<? "" "a" "ab" "b") (string<? "a" "a") (string>=? "b" "b" "a") (string=? "a" "a" "b")) ; => (#t #f #t #f)
(list (string<? "z" "é") (string<? "\xFFFD;" "\x10000;")) ; => (#t #t)
(list (string-ci=? "Straße" "STRASSE") (string-ci<? "a" "B")) ; => (#t #t)
