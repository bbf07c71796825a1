(import (srfi 26))
((cut list 1 <> 3 <>) 2 4) ; => (1 2 3 4)
((cut <> 1 <...>) list 2 3) ; => (1 2 3)
(define calls 0)
(define (next!) (set! calls (+ calls 1)) calls)
(map (cut * (next!) <>) '(1 1)) ; => (1 2)
(map (cute * (next!) <>) '(1 1)) ; => (3 3)
(cut list <...> 1) ; error: SyntaxError: ...
