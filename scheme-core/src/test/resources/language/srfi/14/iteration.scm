(import (srfi 14))
(define set (string->char-set "zba"))
(let loop ((cursor (char-set-cursor set)))
  (if (end-of-char-set? cursor)
      '()
      (cons (char-set-ref set cursor) (loop (char-set-cursor-next set cursor))))) ; => (#\a #\b #\z)
(char-set-fold cons '() (char-set-map char-upcase set)) ; => (#\Z #\B #\A)
(char-set->string (char-set-filter char-numeric? char-set:hex-digit (char-set #\!))) ; => "!0123456789"
(char-set->string (char-set-unfold null? car cdr '(#\c) set)) ; => "abcz"
(list (char-set-count char-alphabetic? set) (char-set-any char->integer set) (char-set-every char->integer set)) ; => (3 97 122)
(char-set-ref set -1) ; error: RuntimeError: char-set-ref: expected a cursor at a character of the set as argument 2, got -1
(char-set-for-each list "ab") ; error: RuntimeError: char-set-for-each: expected a character set as argument 2, got "ab"
