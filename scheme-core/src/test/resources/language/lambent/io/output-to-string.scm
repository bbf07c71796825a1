(import (lambent io))
(call-with-output-string (lambda (port) (write "a" port))) ; => "\"a\""
(with-output-to-string (lambda () (display 1) (write (with-output-to-string newline)))) ; => "1\"\\n\""
(with-output-to-string 1) ; error: RuntimeError: with-output-to-string: expected a procedure as argument 1, got 1
