(list (char->integer #\A) (char->integer (integer->char #x10FFFF))) ; => (65 1114111)
(list (char<? #\a #\b #\c) (char<? #\a #\c #\b) (char>=? #\b #\b #\a) (char=? #\a #\A)) ; => (#t #f #t #f)
(list (char-ci=? #\a #\A #\a) (char-ci<? #\a #\B) (char-ci=? #\ς #\Σ)) ; => (#t #t #t)
(integer->char #xD800) ; error: RuntimeError: integer->char: expected a Unicode scalar value as argument 1, got 55296
(char<? #\b #\a 1) ; error: RuntimeError: char<?: expected a character as argument 3, got 1
