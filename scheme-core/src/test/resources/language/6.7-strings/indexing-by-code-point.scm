(define text (make-string 3 #\a))
(string-set! text 1 #\x1F600)
(list (string-length text) (char->integer (string-ref text 1)) (string-ref text 2)) ; => (3 128512 #\a)
(string-ref text 3) ; error: RuntimeError: string-ref: index 3 is out of range for length 3
(string-set! text -1 #\a) ; error: RuntimeError: string-set!: index -1 is out of range for length 3
(string-ref text 1.0) ; error: RuntimeError: string-ref: expected an exact integer as argument 2, got 1.0
