(define (text print x) (let ((p (open-output-string))) (print x p) (get-output-string p)))
(text display '("a b" #\c |d e| #("f") 1/2)) ; => "(a b c d e #(f) 1/2)"
(text write "\"\\\x7f;\xa0;") ; => "\"\\\"\\\\\\x7f;\\xa0;\""
(text (lambda (s p) (write-string s p 1 3)) "a𝄞cd") ; => "𝄞c"
(map string->symbol '("" "." "1" "+i" "-.4" "+nan.0x" "a b" "a|b" "#a" "@a" "λ")) ; => (|| |.| |1| |+i| |-.4| |+nan.0x| |a b| |a\|b| |#a| |@a| |λ|)
(define-record-type <point> (point x y) point? (x x) (y y set-y!))
(point 1 "s") ; => #<point x: 1 y: "s">
(list car (eof-object) (if #f #f) (values)) ; => (#<procedure car> #<eof> #<unspecified> #<values>)
(guard (e (#t e)) (error "too big:" 1 "s")) ; => #<error too big: 1 "s">
(write-string "abc" (open-output-string) 2 1) ; error: RuntimeError: write-string: start 2 is after end 1

;; Symbols that look like numbers read back as symbols.
(map (lambda (name)
       (let ((port (open-output-string)) (symbol (string->symbol name)))
         (write symbol port)
         (eq? symbol (read (open-input-string (get-output-string port))))))
     '("-7" "+i" "1/2" "" "a|b" "+nan.0")) ; => (#t #t #t #t #t #t)
