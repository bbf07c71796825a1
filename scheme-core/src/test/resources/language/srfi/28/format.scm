(format "Hello, ~a" "World") ; => "Hello, World"
(import (srfi 28))
(format "~s and ~S~%~~" "x" '(#\y)) ; => "\"x\" and (#\\y)\n~"
(format "~d ~x ~o ~b" 255 255 8 -5) ; => "255 ff 10 -101"
(format "") ; => ""
(format #f "~a" 1) ; => "1"
(define port (open-output-string))
(format port "~a" 1)
(parameterize ((current-output-port port)) (format #t "~a" 2))
(get-output-string port) ; => "12"
(format port "x ~a ~a" 1) ; error: RuntimeError: format: expected 2 values for "x ~a ~a", got 1
(get-output-string port) ; => "12"
(format "~a" 1 2) ; error: RuntimeError: format: expected 1 value for "~a", got 2
(format "~q") ; error: RuntimeError: format: expected one of ~a ~s ~d ~x ~o ~b ~% ~~, got ~q
(format "a~") ; error: RuntimeError: format: expected one of ~a ~s ~d ~x ~o ~b ~% ~~, got ~ at the end
(format "~x" 'a) ; error: RuntimeError: format: expected a number for ~x, got a
(format #t) ; error: RuntimeError: format: expected a string after #t
(format 1) ; error: RuntimeError: format: expected a string as argument 1, got 1
(format) ; error: RuntimeError: format: expected at least 1 argument, got 0
