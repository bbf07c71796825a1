(cond-expand ((library (shapes square)) 'found) (else 'missing)) ; => found
(import (shapes square)) ; => #<unspecified>
(list (area 3) sides) ; => (9 4)
(eq? token (eval 'token (environment '(shapes square)))) ; => #t
(import (cycle a)) ; error: SyntaxError: import: a library cannot import itself: (cycle a) imports (cycle b) imports (cycle a)
(import (cycle misnamed)) ; error: SyntaxError: import: ...
(import (shapes circle)) ; error: NameError: unknown library (shapes circle): there is no shapes/circle.sld on the library path or the class path
