(define two '(1 2))
`(a ,(+ 1 2) ,@two b) ; => (a 3 1 2 b)
`(,@two . ,(car two)) ; => (1 2 . 1)
`(,@two ,@'() . end) ; => (1 2 . end)
`#(a ,@two ,(car two)) ; => #(a 1 2 1)
`(1 2 3 4 5 6 7 8 9 ,(car two) 11) ; => (1 2 3 4 5 6 7 8 9 1 11)
`,two ; => (1 2)
(equal? `(a `(b ,(c ,(car two)) ,,@two)) '(a `(b ,(c 1) (unquote 1 2)))) ; => #t
(let ((unquote 1)) (length (car `(,two)))) ; => 2
(define (make x) `(,x constant tail))
(eq? (cdr (make 1)) (cdr (make 2))) ; => #t
,two ; error: SyntaxError: unquote: only allowed in a quasiquote
`,@two ; error: SyntaxError: unquote-splicing: only allowed in a list or vector in a quasiquote
