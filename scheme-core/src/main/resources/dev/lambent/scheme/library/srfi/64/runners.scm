;;; SRFI 64: test runners and what they know. Each interpreter has its own current runner and
;;; factory. The association lists in a runner are replaced and never changed, so one that was
;;; handed out stays as it was.

(define-record-type <test-runner>
  (%make-test-runner callbacks aux-value)
  %test-runner?
  (callbacks %test-callbacks %set-test-callbacks!)
  (aux-value %test-aux-value %set-test-aux-value!)
  (counts %test-counts %set-test-counts!) ; by result kind
  (properties %test-properties %set-test-properties!) ; of the latest test
  (name %test-name %set-test-name!)
  (groups %test-groups %set-test-groups!) ; innermost first
  (skipped %test-skipped %set-test-skipped!) ; these three are lists of specifiers
  (failing %test-failing %set-test-failing!)
  (selected %test-selected %set-test-selected!)
  (summarised? %test-summarised? %set-test-summarised!)) ; no test has run since the last summary

; Returns object, which is the first argument of who and must be a runner.
(define (%test-runner who object)
  (if (%test-runner? object) object (%expected who "a test runner" object 1)))

(define (%test-current who)
  (or (test-runner-current)
      (error (string-append (symbol->string who)
                            ": there is no test runner; call test-begin first"))))

(define (%test-lookup key alist default)
  (let ((entry (assq key alist)))
    (if entry (cdr entry) default)))

(define (%test-update key value alist)
  (cons (cons key value) (alist-delete key alist eq?)))

;; Returns whether object is a test runner.
(define (test-runner? object) (%test-runner? object))

;; Returns a new runner that counts results and reports nothing.
(define (test-runner-null)
  (let ((runner (%make-test-runner '() #f)))
    (test-runner-reset runner)
    runner))

;; Makes runner forget its results, groups and specifiers. It keeps its callbacks and aux value.
(define (test-runner-reset runner)
  (%set-test-counts! (%test-runner 'test-runner-reset runner) '())
  (%set-test-properties! runner '())
  (%set-test-name! runner "")
  (%set-test-groups! runner '())
  (%set-test-skipped! runner '())
  (%set-test-failing! runner '())
  (%set-test-selected! runner '())
  (%set-test-summarised! runner #f))

;; (test-runner-current [runner]): Returns the current runner or #f, or sets it.
(define test-runner-current
  (case-lambda
    (() (%library-state 'test-runner-current))
    ((runner)
     (%set-library-state! 'test-runner-current
                          (and runner (%test-runner 'test-runner-current runner))))))

;; Returns the current runner. It is an error if there is none.
(define (test-runner-get) (%test-current 'test-runner-get))

;; (test-runner-factory [factory]): Returns or sets the procedure that makes a runner when one is
;; needed. At first that is test-runner-simple.
(define test-runner-factory
  (case-lambda
    (() (or (%library-state 'test-runner-factory) test-runner-simple))
    ((factory)
     (%check-procedure test-runner-factory factory 1)
     (%set-library-state! 'test-runner-factory factory))))

;; Returns a new runner from the current factory.
(define (test-runner-create)
  (let ((runner ((test-runner-factory))))
    (if (%test-runner? runner)
        runner
        (%expected 'test-runner-create "a test runner from the factory" runner))))

(define (%test-count who runner kind)
  (%test-lookup kind (%test-counts (%test-runner who runner)) 0))

;; Returns the number of tests that passed, as they were expected to.
(define (test-runner-pass-count runner) (%test-count 'test-runner-pass-count runner 'pass))

;; Returns the number of tests that failed, but were expected to pass.
(define (test-runner-fail-count runner) (%test-count 'test-runner-fail-count runner 'fail))

;; Returns the number of tests that passed, but were expected to fail.
(define (test-runner-xpass-count runner) (%test-count 'test-runner-xpass-count runner 'xpass))

;; Returns the number of tests that failed, as they were expected to.
(define (test-runner-xfail-count runner) (%test-count 'test-runner-xfail-count runner 'xfail))

;; Returns the number of tests and groups that were skipped.
(define (test-runner-skip-count runner) (%test-count 'test-runner-skip-count runner 'skip))

;; Returns the name of the latest test or group, or "" if it has none.
(define (test-runner-test-name runner) (%test-name (%test-runner 'test-runner-test-name runner)))

;; Returns the names of the open groups, the innermost first.
(define (test-runner-group-stack runner)
  (map %test-group-name (%test-groups (%test-runner 'test-runner-group-stack runner))))

;; Returns the names of the open groups, the outermost first.
(define (test-runner-group-path runner)
  (reverse (test-runner-group-stack (%test-runner 'test-runner-group-path runner))))

;; Returns the value that a custom runner keeps for its own use.
(define (test-runner-aux-value runner)
  (%test-aux-value (%test-runner 'test-runner-aux-value runner)))

;; Sets the value that a custom runner keeps for its own use.
(define (test-runner-aux-value! runner value)
  (%set-test-aux-value! (%test-runner 'test-runner-aux-value! runner) value))

;; (test-result-ref runner name [default]): Returns a property of the latest test, or else default
;; or #f. The properties are result-kind, test-name, source-form, expected-value, actual-value,
;; expected-error and actual-error.
(define test-result-ref
  (case-lambda
    ((runner name) (test-result-ref runner name #f))
    ((runner name default)
     (%test-lookup name (%test-properties (%test-runner 'test-result-ref runner)) default))))

;; Sets a property of the latest test.
(define (test-result-set! runner name value)
  (let ((properties (%test-properties (%test-runner 'test-result-set! runner))))
    (%set-test-properties! runner (%test-update name value properties))))

;; Removes a property of the latest test.
(define (test-result-remove runner name)
  (let ((properties (%test-properties (%test-runner 'test-result-remove runner))))
    (%set-test-properties! runner (alist-delete name properties eq?))))

;; Removes all the properties of the latest test.
(define (test-result-clear runner)
  (%set-test-properties! (%test-runner 'test-result-clear runner) '()))

;; Returns the properties of the latest test, as an association list.
(define (test-result-alist runner) (%test-properties (%test-runner 'test-result-alist runner)))

;; (test-result-kind [runner]): Returns pass, fail, xpass, xfail or skip for the latest test, or #f.
(define test-result-kind
  (case-lambda
    (() (test-result-kind (%test-current 'test-result-kind)))
    ((runner) (test-result-ref (%test-runner 'test-result-kind runner) 'result-kind))))

;; (test-passed? [runner]): Returns whether the latest test passed, expectedly or not.
(define test-passed?
  (case-lambda
    (() (test-passed? (%test-current 'test-passed?)))
    ((runner)
     (and (memq (test-result-kind (%test-runner 'test-passed? runner)) '(pass xpass)) #t))))
