(include "lib/parts/outer.scm")
(list outer inner) ; => (1 2)
(let () (include-ci "shout.scm") (shout)) ; => hello
(+ 1 (include "sum.scm")) ; => 7
(include "loop.scm") ; error: SyntaxError: include: loop.scm includes itself
(include "missing.scm") ; error: RuntimeError: include: cannot read ...
(include missing) ; error: SyntaxError: include: expected a file name in quotes, got missing
