#!fold-case (LIST 'ABC '|ABC| #\A #\SPACE "ABC") ; => (abc ABC #\A #\space "ABC")
#!fold-case (SYMBOL->STRING 'Straße) ; => "strasse"
'(A #!fold-case B #!no-fold-case C) ; => (A b C)
(let ((port (open-input-string "#!fold-case A B")))
  (read port)
  (read port)) ; => b
#!optional ; error: SyntaxError: expected #!fold-case or #!no-fold-case, got #!optional
