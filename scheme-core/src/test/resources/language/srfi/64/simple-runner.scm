(import (srfi 64))
(define port (open-output-string))
(parameterize ((current-output-port port))
  (test-begin "sums")
  (test-eqv 2 (+ 1 1))
  (test-eqv "odd" 3 (+ 1 1))
  (test-end "sums"))
(define lines (open-input-string (get-output-string port)))
(read-line lines) ; => "%%%% Starting test sums"
(read-line lines) ; => "FAIL odd"
(read-line lines) ; => "  test:     (test-eqv \"odd\" 3 (+ 1 1))"
(read-line lines) ; => "  expected: 3"
(read-line lines) ; => "  got:      2"
(read-line lines) ; => "# of expected passes      1"
(read-line lines) ; => "# of unexpected failures  1"
(test-runner-current) ; => #f
(parameterize ((current-output-port port))
  (test-begin "a")
  (test-end "b")) ; error: RuntimeError: test-end: the name does not match that of test-begin: "b" "a"
