(import (srfi 180))
(define (parse text) (json-read (open-input-string text)))
(list (json-nesting-depth-limit) (json-number-of-character-limit)) ; => (+inf.0 +inf.0)
(parameterize ((json-nesting-depth-limit 2)) (parse "[[1]]")) ; => #(#(1))
(parameterize ((json-nesting-depth-limit 2)) (parse "[[{}]]")) ; error: RuntimeError: json-read: the nesting is deeper than the limit of 2 (line 1, column 3)
(parse (make-string 100001 #\[)) ; error: RuntimeError: json-read: the nesting is deeper than the limit of 100000...
(parameterize ((json-number-of-character-limit 3)) (parse "123")) ; => 123
(parameterize ((json-number-of-character-limit 3)) (parse "[12]")) ; error: RuntimeError: json-read: the text is longer than the limit of 3 characters...
(parameterize ((json-nesting-depth-limit 'deep)) 1) ; error: RuntimeError: json-nesting-depth-limit: expected a non-negative number, got deep
