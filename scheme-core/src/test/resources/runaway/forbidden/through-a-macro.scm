; ends in: RuntimeError: open-input-file: access denied
(define-syntax peek (lambda (form) (open-input-file "pom.xml")))
(peek)
