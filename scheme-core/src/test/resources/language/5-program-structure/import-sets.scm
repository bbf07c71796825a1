(import (prefix (only (rename (scheme base) (car cdr) (cdr car)) car cond else) s:))
(s:cond (#f 1) (s:else (s:car '(1 2)))) ; => (2)
(cond (s:else 1)) ; => 1
(eval 'car (environment '(except (scheme base) car))) ; error: NameError: unbound variable car...
(import (only (scheme base) vectr)) ; error: SyntaxError: import: (scheme base) does not export vectr (did you mean vector?)
(import (rename (scheme base) car)) ; error: SyntaxError: import: expected a renaming (old new), got car
(import (prefix (scheme base) t:) (scheme bsae)) ; error: NameError: unknown library (scheme bsae) (did you mean (scheme base)?)
t:car ; error: NameError: unbound variable t:car...
(import (.. secret)) ; error: NameError: unknown library (.. secret)
