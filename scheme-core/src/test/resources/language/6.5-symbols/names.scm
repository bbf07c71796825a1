(list (symbol? 'a) (symbol? "a") (symbol=? 'a 'a 'a) (symbol=? 'a 'A)) ; => (#t #f #t #f)
(symbol->string 'Hello) ; => "Hello"
(eq? (string->symbol "two words") '|two words|) ; => #t
(let* ((text (string #\a)) (symbol (string->symbol text))) (string-set! text 0 #\b) symbol) ; => a
(string-set! (symbol->string 'abc) 0 #\x) ; error: RuntimeError: string-set!: cannot change the constant string "abc" ...
(symbol->string "a") ; error: RuntimeError: symbol->string: expected a symbol as argument 1, got "a"
