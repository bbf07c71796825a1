'(1 . (2 . (3 . ()))) ; => (1 2 3)
'(1 . (2 . 3)) ; => (1 2 . 3)
'(1 . #(2)) ; => (1 . #(2))
'(1 . '2) ; => (1 quote 2)
(let ([x 1] [y 2]) (+ x y)) ; => 3
'(1 . 2 3) ; error: SyntaxError: expected ) after the datum that follows the dot, got 3
'(1 . (2) 3) ; error: SyntaxError: expected ) after the datum that follows the dot, got 3
'(1 . ) ; error: SyntaxError: expected a datum after the dot, got )
'(. 1) ; error: SyntaxError: expected a datum, got a dot...
'(1 . . 2) ; error: SyntaxError: expected a datum, got a dot...
'#(1 . 2) ; error: SyntaxError: expected a datum, got a dot...
'(1 2] ; error: SyntaxError: expected ) to close (, got ]
'[1 2) ; error: SyntaxError: expected ] to close [, got )
'{1} ; error: SyntaxError: expected a datum, got { ...
) ; error: SyntaxError: expected a datum, got ) with nothing to close
(+ 1 ; error: SyntaxError: expected ) to close this (, got the end of the text
