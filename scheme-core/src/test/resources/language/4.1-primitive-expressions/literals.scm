(quote a) ; => a
''a ; => (quote a)
'(1 . (2 . (3 . ()))) ; => (1 2 3)
'(1 2 . 3) ; => (1 2 . 3)
#(a (b "c") #\d) ; => #(a (b "c") #\d)
#u8(1 2) ; => #u8(1 2)
(define (constant) '(1 2))
(eq? (constant) (constant)) ; => #t
(quote) ; error: SyntaxError: quote: expected (quote datum), got (quote)
() ; error: SyntaxError: expected an expression, got (); the empty list is written '()
