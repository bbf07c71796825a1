;;; SRFI 13: procedures that take a test, which is a character, a character set or a predicate.

; Gives scan a procedure that tests the character at an index, and the range of indices. The string
; and the test are the first two arguments of who, the string at position.
(define (%scan-string who scan string position test bounds)
  (let ((end (%string-end who string position bounds)))
    (scan (cond ((char? test) (lambda (i) (eq? (string-ref string i) test)))
                ((char-set? test) (lambda (i) (char-set-contains? test (string-ref string i))))
                ((procedure? test) (lambda (i) (test (string-ref string i))))
                (else (%expected who "a character, a character set or a procedure" test
                                 (- 3 position))))
          (%first-or 0 bounds)
          end)))

;; (string-any test string [start end]): Returns the first true result of test on a character, or #f.
(define (string-any test string . bounds)
  (%scan-string 'string-any %any-index string 2 test bounds))

;; (string-every test string [start end]): Returns #f if a character fails test, or else the last
;; result, or #t if there are no characters.
(define (string-every test string . bounds)
  (%scan-string 'string-every %every-index string 2 test bounds))

;; (string-index string test [start end]): Returns the first index of a character that passes test,
;; or #f.
(define (string-index string test . bounds)
  (%scan-string 'string-index %first-index string 1 test bounds))

;; (string-index-right string test [start end]): Returns the last index of a character that passes
;; test, or #f.
(define (string-index-right string test . bounds)
  (%scan-string 'string-index-right %last-index string 1 test bounds))

;; (string-skip string test [start end]): Returns the first index of a character that fails test,
;; or #f.
(define (string-skip string test . bounds)
  (%scan-string 'string-skip (%skipping %first-index) string 1 test bounds))

;; (string-skip-right string test [start end]): Returns the last index of a character that fails
;; test, or #f.
(define (string-skip-right string test . bounds)
  (%scan-string 'string-skip-right (%skipping %last-index) string 1 test bounds))

;; (string-count string test [start end]): Returns how many characters pass test.
(define (string-count string test . bounds)
  (%scan-string 'string-count %count-indices string 1 test bounds))

(define (%string-trim who left? right? string options)
  (%scan-string who
                (lambda (trimmed? start end)
                  (let* ((from (if left? (or ((%skipping %first-index) trimmed? start end) end) start))
                         (last (if right? ((%skipping %last-index) trimmed? from end) (- end 1))))
                    (substring string from (if last (+ last 1) from))))
                string 1 (%first-or char-whitespace? options) (%after 1 options)))

;; (string-trim string [test start end]): Returns string without the characters at its start that
;; pass test, by default white space.
(define (string-trim string . options) (%string-trim 'string-trim #t #f string options))

;; (string-trim-right string [test start end]): Trims as string-trim does, but at the end.
(define (string-trim-right string . options) (%string-trim 'string-trim-right #f #t string options))

;; (string-trim-both string [test start end]): Trims as string-trim does, at both ends.
(define (string-trim-both string . options) (%string-trim 'string-trim-both #t #t string options))

(define (%string-filter who wanted? test string bounds)
  (%scan-string who
                (lambda (passes? start end)
                  (reverse-list->string
                   (%fold-indices (lambda (i kept)
                                    (if (if (passes? i) wanted? (not wanted?))
                                        (cons (string-ref string i) kept)
                                        kept))
                                  '() start end)))
                string 2 test bounds))

;; (string-filter test string [start end]): Returns a string of the characters that pass test.
(define (string-filter test string . bounds) (%string-filter 'string-filter #t test string bounds))

;; (string-delete test string [start end]): Returns a string of the characters that fail test.
(define (string-delete test string . bounds) (%string-filter 'string-delete #f test string bounds))
