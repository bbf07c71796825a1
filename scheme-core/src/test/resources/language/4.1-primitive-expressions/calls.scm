((if #f + *) +10 -4) ; => -40
(+ 1 . 2) ; error: SyntaxError: expected a call (operator operand ...), got (+ 1 . 2)
(5 5) ; error: RuntimeError: expected a procedure to call, got 5
nowhere ; error: NameError: unbound variable nowhere
(list if) ; error: SyntaxError: if: a keyword cannot be used as a value
(list guard) ; error: SyntaxError: guard: a keyword cannot be used as a value
(else 1) ; error: SyntaxError: else: only allowed in the last clause of cond, case, guard or cond-expand
