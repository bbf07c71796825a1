(import (srfi 64))
(define runner (test-runner-null))
(define events '())
(define (note . event) (set! events (cons event events)))
(test-runner-on-bad-count! runner (lambda (r actual expected) (note 'count actual expected)))
(test-runner-on-group-end! runner (lambda (r) (note 'end (test-runner-group-path r))))
(test-runner-on-final! runner (lambda (r) (note 'final (test-runner-skip-count r))))
(test-with-runner runner
  (test-begin "outer" 3)
  (test-skip "never")
  (test-group "never" (note 'ran))
  (guard (e (#t #f))
    (test-group-with-cleanup "inner" (define x 1) (raise x) (note 'cleaned)))
  (test-end "outer"))
(reverse events) ; => ((cleaned) (end ("outer" "inner")) (count 2 3) (end ("outer")) (final 1))
(test-runner-current) ; => #f
(test-assert #t) ; error: RuntimeError: test-assert: there is no test runner; call test-begin first
