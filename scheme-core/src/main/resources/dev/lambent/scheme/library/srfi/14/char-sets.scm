;;; SRFI 14: the standard sets, and the procedures that call procedures. They go through a set in
;;; the order of the code points.

;; The characters with Unicode's Lowercase property.
(define char-set:lower-case (%standard-char-set "LOWER_CASE"))

;; The characters with Unicode's Uppercase property.
(define char-set:upper-case (%standard-char-set "UPPER_CASE"))

;; The title-case letters.
(define char-set:title-case (%standard-char-set "TITLE_CASE"))

;; The characters with Unicode's Alphabetic property.
(define char-set:letter (%standard-char-set "LETTER"))

;; The decimal digits of every script.
(define char-set:digit (%standard-char-set "DIGIT"))

;; The union of char-set:letter and char-set:digit.
(define char-set:letter+digit (%standard-char-set "LETTER_OR_DIGIT"))

;; The characters that put ink on a page: letters, marks, numbers, punctuation and symbols.
(define char-set:graphic (%standard-char-set "GRAPHIC"))

;; The union of char-set:graphic and char-set:whitespace.
(define char-set:printing (%standard-char-set "PRINTING"))

;; The characters with Unicode's White_Space property.
(define char-set:whitespace (%standard-char-set "WHITESPACE"))

;; The control characters: U+0000 to U+001F, and U+007F to U+009F.
(define char-set:iso-control (%standard-char-set "ISO_CONTROL"))

;; The characters in Unicode's punctuation categories.
(define char-set:punctuation (%standard-char-set "PUNCTUATION"))

;; The characters in Unicode's symbol categories.
(define char-set:symbol (%standard-char-set "SYMBOL"))

;; The horizontal white space: the tab and the space separators.
(define char-set:blank (%standard-char-set "BLANK"))

;; The hexadecimal digits of ASCII, in both cases.
(define char-set:hex-digit (string->char-set "0123456789abcdefABCDEF"))

;; The first 128 characters.
(define char-set:ascii (ucs-range->char-set 0 128))

;; The set with no characters.
(define char-set:empty (char-set))

;; The set of all characters.
(define char-set:full (char-set-complement char-set:empty))

; Checks that argument 1 of who is a procedure, and returns a string of the characters of set.
(define (%members who procedure set position)
  (%require-procedure who procedure 1)
  (if (char-set? set) (char-set->string set) (%expected who "a character set" set position)))

(define (%base-set who optional position)
  (let ((base (%optional who optional char-set:empty)))
    (if (char-set? base) base (%expected who "a character set" base position))))

;; Calls (combine character state) on the characters of set, with initial as the first state and
;; each result as the next. Returns the last state.
(define (char-set-fold combine initial set)
  (string-fold combine initial (%members 'char-set-fold combine set 3)))

;; (char-set-unfold stop? character next seed [base]): Returns the set of (character seed) for seed,
;; (next seed) and so on, until one satisfies stop?, together with the characters in base.
(define (char-set-unfold stop? character next seed . base)
  (let ((base (%base-set 'char-set-unfold base 5)))
    (string->char-set (%unfold-characters 'char-set-unfold stop? character next seed
                                          (lambda (reversed seed) (list->string reversed)))
                      base)))

;; Calls procedure on each character of set.
(define (char-set-for-each procedure set)
  (string-for-each procedure (%members 'char-set-for-each procedure set 2)))

;; Returns the set of the results of calling procedure on the characters of set.
(define (char-set-map procedure set)
  (string->char-set
   (string-map (lambda (character) (%character-result char-set-map (procedure character)))
               (%members 'char-set-map procedure set 2))))

;; (char-set-filter predicate set [base]): Returns the set of the characters of set that satisfy
;; predicate, together with those in base.
(define (char-set-filter predicate set . base)
  (let ((base (%base-set 'char-set-filter base 3)))
    (string->char-set (string-filter predicate (%members 'char-set-filter predicate set 2)) base)))

;; Returns how many characters of set satisfy predicate.
(define (char-set-count predicate set)
  (string-count (%members 'char-set-count predicate set 2) predicate))

;; Returns the first true result of predicate on a character of set, or #f.
(define (char-set-any predicate set)
  (string-any predicate (%members 'char-set-any predicate set 2)))

;; Returns #f if predicate is false of a character of set, or else its last result, or #t for the
;; empty set.
(define (char-set-every predicate set)
  (string-every predicate (%members 'char-set-every predicate set 2)))
