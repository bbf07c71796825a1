;;; SRFI 13: the low-level procedures, for those who write more string procedures.

; Returns the name under which to complain for client, a procedure or its name.
(define (%client-name client default)
  (cond ((symbol? client) client)
        ((procedure? client) (%procedure-name client))
        (else default)))

;; Takes an optional start and end for string from the list arguments, and returns three values: the
;; rest of the list, the start and the end. An error names client.
(define (string-parse-start+end client string arguments)
  (%list-length 'string-parse-start+end arguments 3)
  (let ((end (%string-end (%client-name client 'string-parse-start+end) string 2
                          (%up-to 2 arguments))))
    (values (%after 2 arguments) (%first-or 0 arguments) end)))

;; Takes an optional start and end for string from the list arguments, which must have nothing more,
;; and returns the two. An error names client.
(define (string-parse-final-start+end client string arguments)
  (%list-length 'string-parse-final-start+end arguments 3)
  (let ((end (%string-end (%client-name client 'string-parse-final-start+end) string 2 arguments)))
    (values (%first-or 0 arguments) end)))

;; (let-string-start+end (start end [rest]) client string arguments body ...): Evaluates the body
;; with the results of string-parse-start+end, or without rest of string-parse-final-start+end.
(define-syntax let-string-start+end
  (syntax-rules ()
    ((_ (start end) client string arguments body1 body ...)
     (let-values (((start end) (string-parse-final-start+end client string arguments)))
       body1 body ...))
    ((_ (start end rest) client string arguments body1 body ...)
     (let-values (((rest start end) (string-parse-start+end client string arguments)))
       body1 body ...))))

;; Raises an error that names client, unless start and end select a part of string.
(define (check-substring-spec client string start end)
  (%string-end (%client-name client 'check-substring-spec) string 2 (list start end))
  (if #f #f))

;; Returns whether start and end select a part of string.
(define (substring-spec-ok? string start end)
  (and (string? string)
       (exact-integer? start)
       (exact-integer? end)
       (<= 0 start end (string-length string))))

;; (make-kmp-restart-vector pattern [same? start end]): Returns the table for a Knuth-Morris-Pratt
;; search: for each index of the pattern, the one to try after a mismatch there, or -1 for none.
(define (make-kmp-restart-vector pattern . options)
  (let* ((same? (%first-or char=? options))
         (bounds (%after 1 options))
         (end (%string-end 'make-kmp-restart-vector pattern 1 bounds))
         (start (%first-or 0 bounds))
         (restarts (make-vector (- end start) -1)))
    (%check-procedure make-kmp-restart-vector same? 2)
    (%for-each-index (i 1 (- end start))
      (vector-set! restarts i (%kmp-advance pattern restarts (string-ref pattern (+ start i -1))
                                            (vector-ref restarts (- i 1)) same? start)))
    restarts))

(define (%kmp-advance pattern restarts character index same? start)
  (cond ((= index -1) 0)
        ((same? character (string-ref pattern (+ start index))) (+ index 1))
        (else (%kmp-advance pattern restarts character (vector-ref restarts index) same? start))))

; Checks the arguments that kmp-step and string-kmp-partial-search share.
(define (%check-kmp-state who pattern restarts matched same? start)
  (unless (vector? restarts) (%expected who "a vector" restarts 2))
  (unless (and (exact-integer? matched) (< -1 matched (vector-length restarts)))
    (%expected who "an index into the pattern" matched 4))
  (%require-procedure who same? 5)
  (unless (exact-integer? start) (%expected who "an exact integer" start 6))
  (%string-end who pattern 1 (list start (+ start (vector-length restarts)))))

;; Returns how much of the pattern, which begins at index start, is matched when character follows a
;; match of the length matched.
(define (kmp-step pattern restarts character matched same? start)
  (%check-kmp-state 'kmp-step pattern restarts matched same? start)
  (%kmp-advance pattern restarts character matched same? start))

;; (string-kmp-partial-search pattern restarts string matched [same? pattern-start start end]): Goes
;; on with a search through string. Returns the negated index just past a match, or else how much of
;; the pattern is matched at the end.
(define (string-kmp-partial-search pattern restarts string matched . options)
  (let* ((same? (%first-or char=? options))
         (pattern-start (%first-or 0 (%after 1 options)))
         (bounds (%after 2 options))
         (end (%string-end 'string-kmp-partial-search string 3 bounds)))
    (%check-kmp-state 'string-kmp-partial-search pattern restarts matched same? pattern-start)
    (let loop ((index (%first-or 0 bounds)) (matched matched))
      (cond ((= matched (vector-length restarts)) (- index))
            ((= index end) matched)
            (else (loop (+ index 1)
                        (%kmp-advance pattern restarts (string-ref string index) matched same?
                                      pattern-start)))))))
