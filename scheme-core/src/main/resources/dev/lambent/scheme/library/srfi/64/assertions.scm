;;; SRFI 64: the tests themselves.

; Runs one test. (passes? runner) evaluates its expressions; if that raises, the test fails.
(define (%test-run name form passes?)
  (let ((runner (%test-current (car form))))
    (test-result-clear runner)
    (%set-test-name! runner (or name ""))
    (when name (test-result-set! runner 'test-name name))
    (test-result-set! runner 'source-form form)
    (let ((outlook (%test-outlook runner)))
      (when outlook (test-result-set! runner 'result-kind outlook))
      ((test-runner-on-test-begin runner) runner)
      (%test-record!
       runner
       (cond ((eq? outlook 'skip) 'skip)
             ((guard (raised (else (test-result-set! runner 'actual-error raised) #f))
                (passes? runner))
              (if outlook 'xpass 'pass))
             (else (or outlook 'fail))))
      ((test-runner-on-test-end runner) runner))))

; Returns skip or xfail if the specifiers say so of the test that is about to run, and else #f.
(define (%test-outlook runner)
  (let* ((selected (%test-selected runner))
         (selected? (or (null? selected) (%test-matches? selected runner)))
         (skipped? (%test-matches? (%test-skipped runner) runner))
         (failing? (%test-matches? (%test-failing runner) runner)))
    (cond ((or skipped? (not selected?)) 'skip)
          (failing? 'xfail)
          (else #f))))

; Returns value, and keeps it as a property of the test.
(define (%test-note runner property value)
  (test-result-set! runner property value)
  value)

; The form is the test as its author wrote it.
(define-syntax %test-compare
  (syntax-rules ()
    ((_ form same? expected actual) (%test-compare form same? #f expected actual))
    ((_ form same? name expected actual)
     (%test-run name 'form
                (lambda (runner)
                  (let* ((wanted (%test-note runner 'expected-value expected))
                         (got (%test-note runner 'actual-value actual)))
                    (same? wanted got)))))))

;; (test-assert [name] expression): Tests that the expression is true.
(define-syntax test-assert
  (syntax-rules ()
    ((_ expression)
     (%test-run #f '(test-assert expression)
                (lambda (runner) (%test-note runner 'actual-value expression))))
    ((_ name expression)
     (%test-run name '(test-assert name expression)
                (lambda (runner) (%test-note runner 'actual-value expression))))))

;; (test-eq [name] expected expression): Tests that the two values are eq?.
(define-syntax test-eq
  (syntax-rules ()
    ((_ a b) (%test-compare (test-eq a b) eq? a b))
    ((_ name a b) (%test-compare (test-eq name a b) eq? name a b))))

;; (test-eqv [name] expected expression): Tests that the two values are eqv?.
(define-syntax test-eqv
  (syntax-rules ()
    ((_ a b) (%test-compare (test-eqv a b) eqv? a b))
    ((_ name a b) (%test-compare (test-eqv name a b) eqv? name a b))))

;; (test-equal [name] expected expression): Tests that the two values are equal?.
(define-syntax test-equal
  (syntax-rules ()
    ((_ a b) (%test-compare (test-equal a b) equal? a b))
    ((_ name a b) (%test-compare (test-equal name a b) equal? name a b))))

;; (test-approximate [name] expected expression margin): Tests that the two numbers differ by at
;; most margin.
(define-syntax test-approximate
  (syntax-rules ()
    ((_ a b margin) (%test-compare (test-approximate a b margin) (%test-within margin) a b))
    ((_ name a b margin)
     (%test-compare (test-approximate name a b margin) (%test-within margin) name a b))))

(define (%test-within margin)
  (lambda (expected actual) (<= (- expected margin) actual (+ expected margin))))

;; (test-error [[name] type] expression): Tests that the expression raises. If type is a predicate,
;; it must hold for what is raised. A string in its place is taken as the name.
(define-syntax test-error
  (syntax-rules ()
    ((_ expression) (%test-error #f '(test-error expression) #t (lambda () expression)))
    ((_ type expression)
     (let ((given type))
       (%test-error (and (string? given) given) '(test-error type expression)
                    (or (string? given) given) (lambda () expression))))
    ((_ name type expression)
     (%test-error name '(test-error name type expression) type (lambda () expression)))))

(define (%test-error name form type thunk)
  (%test-run name form
             (lambda (runner)
               (test-result-set! runner 'expected-error type)
               (guard (raised (else (test-result-set! runner 'actual-error raised)
                                    (or (not (procedure? type)) (type raised))))
                 (test-result-set! runner 'actual-value (thunk))
                 #f))))

;; Reads one datum from string, with nothing after it, and evaluates it in the interaction
;; environment.
(define (test-read-eval-string string)
  (%check-argument test-read-eval-string string? "a string" string 1)
  (let* ((port (open-input-string string))
         (datum (read port)))
    (when (or (eof-object? datum) (not (eof-object? (read-char port))))
      (%expected 'test-read-eval-string "one datum and nothing else" string 1))
    (eval datum (interaction-environment))))
