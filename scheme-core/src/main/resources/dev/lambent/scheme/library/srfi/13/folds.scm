;;; SRFI 13: folds, unfolds and the other procedures that call a procedure.

;; Returns a string of length characters, in which the one at each index is (procedure index).
(define (string-tabulate procedure length)
  (%check-procedure string-tabulate procedure 1)
  (%check-count string-tabulate length 2)
  (reverse-list->string
   (%collect-reversed (i 0 length) (%character-result string-tabulate (procedure i)))))

;; (string-map! procedure string [start end]): Maps as string-map does, in place.
(define (string-map! procedure string . bounds)
  (%check-procedure string-map! procedure 1)
  (%let-range string-map! (start end) (%string-length string-map! string 2) bounds
    (%for-each-index (i start end)
      (string-set! string i (%character-result string-map! (procedure (string-ref string i)))))))

;; (string-for-each-index procedure string [start end]): Calls procedure on each index, in order.
(define (string-for-each-index procedure string . bounds)
  (%check-procedure string-for-each-index procedure 1)
  (%let-range string-for-each-index (start end) (%string-length string-for-each-index string 2) bounds
    (%for-each-index (i start end) (procedure i))))

(define (%string-fold who fold-indices combine initial string bounds)
  (%require-procedure who combine 1)
  (let ((end (%string-end who string 3 bounds)))
    (fold-indices (lambda (i state) (combine (string-ref string i) state))
                  initial (%first-or 0 bounds) end)))

;; (string-fold combine initial string [start end]): Calls (combine character state) from left to
;; right, with initial as the first state and each result as the next. Returns the last state.
(define (string-fold combine initial string . bounds)
  (%string-fold 'string-fold %fold-indices combine initial string bounds))

;; (string-fold-right combine initial string [start end]): Folds as string-fold does, but from right
;; to left.
(define (string-fold-right combine initial string . bounds)
  (%string-fold 'string-fold-right %fold-indices-right combine initial string bounds))

; Calls finish with a list of the characters, last first, and with the last seed.
(define (%unfold-characters who stop? character next seed finish)
  (%require-procedure who character 2)
  (%unfold who
           stop?
           (lambda (seed)
             (let ((result (character seed)))
               (if (char? result) result (%expected who "a character from the procedure" result))))
           next seed '() finish))

; Calls assemble with the base, the list of the characters, last first, and the final string.
(define (%string-unfold who stop? character next seed options assemble)
  (let ((base (%first-or "" options))
        (final (%optional who (%after 1 options) (lambda (seed) ""))))
    (unless (string? base) (%expected who "a string" base 5))
    (%require-procedure who final 6)
    (%unfold-characters who stop? character next seed
                        (lambda (reversed seed)
                          (let ((last (final seed)))
                            (unless (string? last) (%expected who "a string from the procedure" last))
                            (assemble base reversed last))))))

;; (string-unfold stop? character next seed [base final]): Returns the string base, followed by
;; (character seed) for seed, (next seed) and so on until one satisfies stop?, and by what final
;; gives for that one.
(define (string-unfold stop? character next seed . options)
  (%string-unfold 'string-unfold stop? character next seed options
                  (lambda (base reversed last)
                    (string-append base (reverse-list->string reversed) last))))

;; (string-unfold-right stop? character next seed [base final]): Makes the parts as string-unfold
;; does, but puts them together from right to left.
(define (string-unfold-right stop? character next seed . options)
  (%string-unfold 'string-unfold-right stop? character next seed options
                  (lambda (base reversed last) (string-append last (list->string reversed) base))))

(define (%string-compare who folded? a b if-less if-equal if-greater bounds)
  (%shortest-string who (list a b) 1)
  (%require-procedure who if-less 3)
  (%require-procedure who if-equal 4)
  (%require-procedure who if-greater 5)
  (let* ((mismatch (apply %string-mismatch who folded? a b bounds))
         (order (car mismatch)))
    ((cond ((< order 0) if-less) ((= order 0) if-equal) (else if-greater)) (cdr mismatch))))

;; (string-compare a b if-less if-equal if-greater [start1 end1 start2 end2]): Calls the procedure
;; that fits the order of a and b, with the first index of a at which they differ.
(define (string-compare a b if-less if-equal if-greater . bounds)
  (%string-compare 'string-compare #f a b if-less if-equal if-greater bounds))

;; (string-compare-ci a b if-less if-equal if-greater [start1 end1 start2 end2]): Does what
;; string-compare does, ignoring case.
(define (string-compare-ci a b if-less if-equal if-greater . bounds)
  (%string-compare 'string-compare-ci #t a b if-less if-equal if-greater bounds))
