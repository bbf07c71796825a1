(list (string-append) (string-append "é" "λ") (string-append "a" "λ" "" "b")) ; => ("" "éλ" "aλb")
(list (substring "hello" 1 3) (string-copy "hello" 3)) ; => ("el" "lo")
(define text (string-copy "abcde"))
(string-copy! text 1 text 0 3)
text ; => "aabce"
(string-copy! text 3 "λμ")
(string-fill! text #\- 0 2)
text ; => "--bλμ"
(list (string->list "abc" 1) (list->string '(#\a #\λ))) ; => ((#\b #\c) "aλ")
(list (string->vector "abc" 0 2) (vector->string '#(#\a #\b) 1)) ; => (#(#\a #\b) "b")
(substring "abc" 2 1) ; error: RuntimeError: substring: start 2 is after end 1
(string-copy "abc" 0 4) ; error: RuntimeError: string-copy: end 4 is out of range for length 3
(string-copy! text 4 "xy") ; error: RuntimeError: string-copy!: 2 elements do not fit at index 4 of length 5
(list->string '(#\a 1)) ; error: RuntimeError: list->string: expected a list of characters as argument 1, got (#\a 1)
(string-append "a" 'b) ; error: RuntimeError: string-append: expected a string as argument 2, got b
