;;; SRFI 64: the procedures that a runner calls, and those of the simple runner.

(define (%test-callback who runner event)
  (%test-lookup event (%test-callbacks (%test-runner who runner)) %test-ignore))

(define (%test-ignore runner . details) (if #f #f))

(define (%set-test-callback! who runner event callback)
  (let ((callbacks (%test-callbacks (%test-runner who runner))))
    (unless (procedure? callback) (%expected who "a procedure" callback 2))
    (%set-test-callbacks! runner (%test-update event callback callbacks))))

;; Returns the procedure that is called with runner before each test.
(define (test-runner-on-test-begin runner)
  (%test-callback 'test-runner-on-test-begin runner 'test-begin))

;; Sets the procedure that is called with runner before each test.
(define (test-runner-on-test-begin! runner callback)
  (%set-test-callback! 'test-runner-on-test-begin! runner 'test-begin callback))

;; Returns the procedure that is called with runner after each test.
(define (test-runner-on-test-end runner)
  (%test-callback 'test-runner-on-test-end runner 'test-end))

;; Sets the procedure that is called with runner after each test.
(define (test-runner-on-test-end! runner callback)
  (%set-test-callback! 'test-runner-on-test-end! runner 'test-end callback))

;; Returns the procedure that is called with runner, a name and a count or #f as a group begins.
(define (test-runner-on-group-begin runner)
  (%test-callback 'test-runner-on-group-begin runner 'group-begin))

;; Sets the procedure that is called with runner, a name and a count or #f as a group begins.
(define (test-runner-on-group-begin! runner callback)
  (%set-test-callback! 'test-runner-on-group-begin! runner 'group-begin callback))

;; Returns the procedure that is called with runner as a group ends.
(define (test-runner-on-group-end runner)
  (%test-callback 'test-runner-on-group-end runner 'group-end))

;; Sets the procedure that is called with runner as a group ends.
(define (test-runner-on-group-end! runner callback)
  (%set-test-callback! 'test-runner-on-group-end! runner 'group-end callback))

;; Returns the procedure that is called with runner and a group's actual and expected numbers of
;; tests, if they differ.
(define (test-runner-on-bad-count runner)
  (%test-callback 'test-runner-on-bad-count runner 'bad-count))

;; Sets the procedure that is called with runner and a group's actual and expected numbers of tests,
;; if they differ.
(define (test-runner-on-bad-count! runner callback)
  (%set-test-callback! 'test-runner-on-bad-count! runner 'bad-count callback))

;; Returns the procedure that is called with runner and the names that a group began and ended with,
;; if they differ.
(define (test-runner-on-bad-end-name runner)
  (%test-callback 'test-runner-on-bad-end-name runner 'bad-end-name))

;; Sets the procedure that is called with runner and the names that a group began and ended with, if
;; they differ.
(define (test-runner-on-bad-end-name! runner callback)
  (%set-test-callback! 'test-runner-on-bad-end-name! runner 'bad-end-name callback))

;; Returns the procedure that is called with runner after the outermost group.
(define (test-runner-on-final runner)
  (%test-callback 'test-runner-on-final runner 'final))

;; Sets the procedure that is called with runner after the outermost group.
(define (test-runner-on-final! runner callback)
  (%set-test-callback! 'test-runner-on-final! runner 'final callback))

;; Returns a new runner that writes failures and a summary to the current output port.
(define (test-runner-simple)
  (let ((runner (test-runner-null)))
    (test-runner-on-test-begin! runner test-on-test-begin-simple)
    (test-runner-on-test-end! runner test-on-test-end-simple)
    (test-runner-on-group-begin! runner test-on-group-begin-simple)
    (test-runner-on-group-end! runner test-on-group-end-simple)
    (test-runner-on-bad-count! runner test-on-bad-count-simple)
    (test-runner-on-bad-end-name! runner test-on-bad-end-name-simple)
    (test-runner-on-final! runner test-on-final-simple)
    runner))

(define (%test-print . parts)
  (for-each display parts)
  (newline))

;; Does nothing.
(define (test-on-test-begin-simple runner) (%test-ignore runner))

;; Describes the latest test, if its result was not the expected one.
(define (test-on-test-end-simple runner)
  (define (show label property)
    (let ((entry (assq property (test-result-alist runner))))
      (when entry
        (display label)
        (write (cdr entry))
        (newline))))
  (let ((kind (test-result-kind runner))
        (name (test-runner-test-name runner)))
    (when (memq kind '(fail xpass))
      (%test-print (if (eq? kind 'fail) "FAIL" "XPASS") (if (equal? name "") "" " ") name)
      (show "  test:     " 'source-form)
      (show "  expected: " 'expected-value)
      (show "  got:      " 'actual-value)
      (show "  raised:   " 'actual-error))))

;; Announces the outermost group.
(define (test-on-group-begin-simple runner name count)
  (when (null? (test-runner-group-stack runner))
    (%test-print "%%%% Starting test " name)))

;; Does nothing.
(define (test-on-group-end-simple runner) (%test-ignore runner))

;; Says that a group did not have the expected number of tests.
(define (test-on-bad-count-simple runner actual expected)
  (%test-print "*** The group has " actual " tests, but should have " expected "."))

;; Raises an error that gives the two names.
(define (test-on-bad-end-name-simple runner begin-name end-name)
  (error "test-end: the name does not match that of test-begin:" end-name begin-name))

;; Writes the number of results of each kind that occurred.
(define (test-on-final-simple runner)
  (define (show label count)
    (when (> count 0) (%test-print label count)))
  (show "# of expected passes      " (test-runner-pass-count runner))
  (show "# of expected failures    " (test-runner-xfail-count runner))
  (show "# of unexpected successes " (test-runner-xpass-count runner))
  (show "# of unexpected failures  " (test-runner-fail-count runner))
  (show "# of skipped tests        " (test-runner-skip-count runner)))
