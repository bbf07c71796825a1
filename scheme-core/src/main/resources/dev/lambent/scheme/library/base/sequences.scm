;;; Mapping over vectors and strings. Results are gathered in a list, so that a continuation that
;;; enters a mapping again cannot change what an earlier return gave.

; Each gives the length of the argument of who at position, which must be of that type.
(define-syntax %vector-length
  (syntax-rules ()
    ((_ who object position)
     (if (vector? object) (vector-length object) (%expected 'who "a vector" object position)))))

(define-syntax %string-length
  (syntax-rules ()
    ((_ who object position)
     (if (string? object) (string-length object) (%expected 'who "a string" object position)))))

; Each checks the argument of who at position, and its bounds. It returns the end of the range.
(define (%string-end who string position bounds)
  (unless (string? string) (%expected who "a string" string position))
  (%range-end who (string-length string) bounds))

(define (%vector-end who vector position bounds)
  (unless (vector? vector) (%expected who "a vector" vector position))
  (%range-end who (vector-length vector) bounds))

; Binds start and end from bounds, the list of the optional arguments that select part of a sequence.
(define-syntax %let-range
  (syntax-rules ()
    ((_ who (start end) length bounds body ...)
     (let* ((given bounds)
            (end (%range-end 'who length given))
            (start (if (pair? given) (car given) 0)))
       body ...))))

; Returns the least length among sequences, which are the arguments of who from position on.
(define (%shortest who noun type? length sequences position)
  (let loop ((rest sequences) (position position) (least #f))
    (cond ((null? rest) least)
          ((type? (car rest))
           (let ((this (length (car rest))))
             (loop (cdr rest) (+ position 1) (if (and least (< least this)) least this))))
          (else (%expected who noun (car rest) position)))))

(define (%shortest-vector who vectors position)
  (%shortest who "a vector" vector? vector-length vectors position))

(define (%shortest-string who strings position)
  (%shortest who "a string" string? string-length strings position))

; Returns a list of the elements that the sequences have at index.
(define (%elements-at ref sequences index)
  (if (null? sequences)
      '()
      (cons (ref (car sequences) index) (%elements-at ref (cdr sequences) index))))

; Evaluates expression with index going from start up to end, and lists the results, last first.
(define-syntax %collect-reversed
  (syntax-rules ()
    ((_ (index start end) expression)
     (let ((limit end))
       (let loop ((index start) (results '()))
         (if (< index limit)
             (loop (+ index 1) (cons expression results))
             results))))))

(define-syntax %for-each-index
  (syntax-rules ()
    ((_ (index start end) body ...)
     (let ((limit end))
       (let loop ((index start))
         (when (< index limit)
           body ...
           (loop (+ index 1))))))))

;; (vector-map procedure vector ...): Returns a vector of the results of calling procedure on the
;; elements of the vectors, from left to right, until the shortest vector ends.
(define vector-map
  (case-lambda
    ((procedure vector)
     (%check-procedure vector-map procedure 1)
     (reverse-list->vector
      (%collect-reversed (i 0 (%vector-length vector-map vector 2))
        (procedure (vector-ref vector i)))))
    ((procedure a b)
     (%check-procedure vector-map procedure 1)
     (reverse-list->vector
      (%collect-reversed (i 0 (min (%vector-length vector-map a 2) (%vector-length vector-map b 3)))
        (procedure (vector-ref a i) (vector-ref b i)))))
    ((procedure vector . more)
     (%check-procedure vector-map procedure 1)
     (let ((vectors (cons vector more)))
       (reverse-list->vector
        (%collect-reversed (i 0 (%shortest-vector 'vector-map vectors 2))
          (apply procedure (%elements-at vector-ref vectors i))))))))

;; (vector-for-each procedure vector ...): Calls procedure on the elements of the vectors, from left
;; to right, until the shortest vector ends.
(define vector-for-each
  (case-lambda
    ((procedure vector)
     (%check-procedure vector-for-each procedure 1)
     (%for-each-index (i 0 (%vector-length vector-for-each vector 2))
       (procedure (vector-ref vector i))))
    ((procedure vector . more)
     (%check-procedure vector-for-each procedure 1)
     (let ((vectors (cons vector more)))
       (%for-each-index (i 0 (%shortest-vector 'vector-for-each vectors 2))
         (apply procedure (%elements-at vector-ref vectors i)))))))

; Gives the value of expression, which who takes from a procedure and must be a character.
(define-syntax %character-result
  (syntax-rules ()
    ((_ who expression)
     (let ((result expression))
       (if (char? result) result (%expected 'who "a character from the procedure" result))))))

; SRFI 13 has a start and an end where R7RS has more strings. One procedure serves both, so that a
; program can import the two libraries together.
(define (%string-bounds? arguments)
  (or (null? arguments) (exact-integer? (car arguments))))

;; (string-map procedure string ...): Returns a string of the results of calling procedure on the
;; characters of the strings, from left to right, until the shortest string ends. One string may be
;; followed by a start and an end.
(define (string-map procedure string . more)
  (%check-procedure string-map procedure 1)
  (reverse-list->string
   (if (%string-bounds? more)
       (%let-range string-map (start end) (%string-length string-map string 2) more
         (%collect-reversed (i start end)
           (%character-result string-map (procedure (string-ref string i)))))
       (let ((strings (cons string more)))
         (%collect-reversed (i 0 (%shortest-string 'string-map strings 2))
           (%character-result string-map (apply procedure (%elements-at string-ref strings i))))))))

;; (string-for-each procedure string ...): Calls procedure on the characters of the strings, from
;; left to right, until the shortest string ends. One string may be followed by a start and an end.
(define (string-for-each procedure string . more)
  (%check-procedure string-for-each procedure 1)
  (if (%string-bounds? more)
      (%let-range string-for-each (start end) (%string-length string-for-each string 2) more
        (%for-each-index (i start end)
          (procedure (string-ref string i))))
      (let ((strings (cons string more)))
        (%for-each-index (i 0 (%shortest-string 'string-for-each strings 2))
          (apply procedure (%elements-at string-ref strings i))))))
