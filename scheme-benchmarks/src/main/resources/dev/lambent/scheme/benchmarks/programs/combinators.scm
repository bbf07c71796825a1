;; Closures: parser combinators that evaluate arithmetic. A parser takes a list of characters, and
;; gives #f or a pair of its value and the characters that are left.

(define (return value)
  (lambda (input) (cons value input)))

(define (bind parser next)
  (lambda (input)
    (let ((result (parser input)))
      (and result ((next (car result)) (cdr result))))))

(define (either first second)
  (lambda (input) (or (first input) (second input))))

(define (satisfying ok?)
  (lambda (input) (and (pair? input) (ok? (car input)) input)))

(define (literal c)
  (satisfying (lambda (other) (char=? c other))))

(define (operator c procedure)
  (bind (literal c) (lambda (ignored) (return procedure))))

(define (chain operand joiner)
  (define (more left)
    (either (bind joiner (lambda (join) (bind operand (lambda (right) (more (join left right))))))
            (return left)))
  (bind operand more))

(define (reduced operation)
  (lambda (a b) (modulo (operation a b) 10007)))

(define digit
  (bind (satisfying char-numeric?) (lambda (c) (return (digit-value c)))))

(define numeral
  (chain digit (return (lambda (tens units) (+ (* tens 10) units)))))

(define factor
  (either numeral
          (bind (literal #\()
                (lambda (open)
                  (bind expression
                        (lambda (value) (bind (literal #\)) (lambda (close) (return value)))))))))

(define term (chain factor (operator #\* (reduced *))))

(define expression (chain term (either (operator #\+ (reduced +)) (operator #\- (reduced -)))))

(define (random-formula random depth)
  (if (= depth 0)
      (number->string (random 1000))
      (let* ((left (random-formula random (- depth 1)))
             (right (random-formula random (random depth))))
        (string-append "(" left (string (string-ref "+-*" (random 3))) right ")"))))

(define (run size)
  (let* ((random (make-random 5))
         (formulas (list->vector (tabulate 16 (lambda (i) (string->list (random-formula random 9)))))))
    (checksum-of size (lambda (i) (car (expression (vector-ref formulas (remainder i 16))))))))
