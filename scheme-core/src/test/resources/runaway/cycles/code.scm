; ends in: SyntaxError: 
(eval (cons 'begin (circular-list 1 2)))
