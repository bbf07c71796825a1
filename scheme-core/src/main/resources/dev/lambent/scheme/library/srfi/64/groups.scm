;;; SRFI 64: groups of tests, and choosing which tests run.

; The specifiers are those to go back to at the end of the group.
(define-record-type <test-group>
  (%make-test-group name expected-size size skipped failing owns-runner?)
  %test-group?
  (name %test-group-name)
  (expected-size %test-group-expected-size)
  (size %test-group-size %set-test-group-size!)
  (skipped %test-group-skipped)
  (failing %test-group-failing)
  (owns-runner? %test-group-owns-runner?))

; Counts a test or an inner group in the innermost open group.
(define (%test-grow-group! runner)
  (unless (null? (%test-groups runner))
    (let ((group (car (%test-groups runner))))
      (%set-test-group-size! group (+ (%test-group-size group) 1)))))

(define (%test-record! runner kind)
  (let ((counts (%test-counts runner)))
    (%set-test-counts! runner (%test-update kind (+ (%test-lookup kind counts 0) 1) counts)))
  (test-result-set! runner 'result-kind kind)
  (%set-test-summarised! runner #f)
  (%test-grow-group! runner))

(define (%test-summarise! runner)
  (%set-test-summarised! runner #t)
  ((test-runner-on-final runner) runner))

;; (test-begin name [count]): Opens a group, which should hold count tests and inner groups. If
;; there is no current runner, makes one that lasts until the group ends.
(define test-begin
  (case-lambda
    ((name) (test-begin name #f))
    ((name count)
     (when count (%check-count test-begin count 2))
     (let* ((current (test-runner-current))
            (runner (or current (test-runner-create))))
       (test-runner-current runner)
       (%set-test-name! runner name)
       ((test-runner-on-group-begin runner) runner name count)
       (%test-grow-group! runner)
       (%set-test-groups!
        runner
        (cons (%make-test-group name count 0 (%test-skipped runner) (%test-failing runner)
                                (not current))
              (%test-groups runner)))))))

;; (test-end [name]): Closes the innermost group, which should have that name. After the outermost,
;; the runner sums up.
(define test-end
  (case-lambda
    (() (test-end #f))
    ((name)
     (let* ((runner (%test-current 'test-end))
            (groups (%test-groups runner))
            (group (if (null? groups) (error "test-end: no group is open") (car groups)))
            (expected (%test-group-expected-size group)))
       (when (and name (not (equal? name (%test-group-name group))))
         ((test-runner-on-bad-end-name runner) runner (%test-group-name group) name))
       (when (and expected (not (= expected (%test-group-size group))))
         ((test-runner-on-bad-count runner) runner (%test-group-size group) expected))
       ((test-runner-on-group-end runner) runner)
       (%set-test-groups! runner (cdr groups))
       (%set-test-skipped! runner (%test-group-skipped group))
       (%set-test-failing! runner (%test-group-failing group))
       (when (null? (cdr groups)) (%test-summarise! runner))
       (when (%test-group-owns-runner? group) (test-runner-current #f))))))

;; (test-group name body ...): Evaluates the body in a group, unless the group is to be skipped.
(define-syntax test-group
  (syntax-rules ()
    ((_ name body ...) (%test-group name (lambda () body ... (if #f #f))))))

(define (%test-group name body)
  (let ((runner (test-runner-current)))
    (when runner (%set-test-name! runner name))
    (if (and runner (%test-matches? (%test-skipped runner) runner))
        (%test-record! runner 'skip)
        (dynamic-wind (lambda () (test-begin name)) body (lambda () (test-end name))))))

;; (test-group-with-cleanup name body ... cleanup): The same as test-group, and evaluates cleanup
;; after the body, even if that ends in an error.
(define-syntax test-group-with-cleanup
  (syntax-rules ()
    ((_ name body ... cleanup)
     (test-group name
       (dynamic-wind (lambda () #f) (lambda () body ... #f) (lambda () cleanup))))))

;; Returns a specifier that matches the tests and groups with this name.
(define (test-match-name name)
  (lambda (runner) (equal? name (test-runner-test-name runner))))

;; (test-match-nth n [count]): Returns a specifier that matches the nth time that it is asked,
;; counted from 1, and count times in all.
(define test-match-nth
  (case-lambda
    ((n) (test-match-nth n 1))
    ((n count)
     (%check-count test-match-nth n 1)
     (%check-count test-match-nth count 2)
     (let ((asked 0))
       (lambda (runner)
         (set! asked (+ asked 1))
         (and (<= n asked) (< asked (+ n count))))))))

;; Returns a specifier that matches if any of the specifiers does. It always asks them all.
(define (test-match-any . specifiers)
  (let ((predicates (%test-predicates 'test-match-any specifiers)))
    (lambda (runner) (%test-matches? predicates runner))))

;; Returns a specifier that matches if all the specifiers do. It always asks them all.
(define (test-match-all . specifiers)
  (let ((predicates (%test-predicates 'test-match-all specifiers)))
    (lambda (runner) (= (%test-match-count predicates runner) (length predicates)))))

(define (%test-predicates who specifiers)
  (map (lambda (specifier)
         (cond ((procedure? specifier) specifier)
               ((string? specifier) (test-match-name specifier))
               ((and (exact-integer? specifier) (>= specifier 0)) (test-match-nth 1 specifier))
               (else (%expected who "a name, a count or a procedure" specifier))))
       specifiers))

(define (%test-match-count predicates runner)
  (count (lambda (matches?) (matches? runner)) predicates))

(define (%test-matches? predicates runner)
  (> (%test-match-count predicates runner) 0))

;; Skips the tests and groups that match specifier, until the current group ends. A specifier is a
;; name, a count of the next tests, or a predicate on the runner.
(define (test-skip specifier)
  (let ((runner (%test-current 'test-skip)))
    (%set-test-skipped!
     runner (append (%test-skipped runner) (%test-predicates 'test-skip (list specifier))))))

;; Expects the tests that match specifier to fail, until the current group ends.
(define (test-expect-fail specifier)
  (let ((runner (%test-current 'test-expect-fail)))
    (%set-test-failing!
     runner (append (%test-failing runner) (%test-predicates 'test-expect-fail (list specifier))))))

;; (test-with-runner runner body ...): Evaluates the body with runner as the current runner.
(define-syntax test-with-runner
  (syntax-rules ()
    ((_ runner body1 body ...)
     (%test-with-runner (%test-runner 'test-with-runner runner) (lambda () body1 body ...)))))

(define (%test-with-runner runner body)
  (define (swap!)
    (let ((other (test-runner-current)))
      (test-runner-current runner)
      (set! runner other)))
  (dynamic-wind swap! body swap!))

;; (test-apply [runner] specifier ... thunk): Calls thunk with runner, the current runner or a new
;; one. If there are specifiers, skips each test that matches none of them.
(define (test-apply first . more)
  (cond ((and (%test-runner? first) (pair? more))
         (%test-with-runner first (lambda () (apply test-apply more))))
        ((test-runner-current)
         => (lambda (runner)
              (let ((thunk (last (cons first more)))
                    (selected (%test-predicates 'test-apply (drop-right (cons first more) 1)))
                    (outside (%test-selected runner)))
                (unless (procedure? thunk) (%expected 'test-apply "a procedure last" thunk))
                (dynamic-wind (lambda ()
                                (when (pair? selected) (%set-test-selected! runner selected)))
                              thunk
                              (lambda () (%set-test-selected! runner outside))))))
        (else
         (let ((runner (test-runner-create)))
           (apply test-apply runner first more)
           (unless (%test-summarised? runner) (%test-summarise! runner))))))
