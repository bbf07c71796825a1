; ends in: SyntaxError: the code exceeds
(eval (do ((i 0 (+ i 1)) (code 1 (list '+ code code))) ((= i 100) code)))
