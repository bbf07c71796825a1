; ends in: RuntimeError: open-input-file: access denied
(call-back (lambda () (open-input-file "pom.xml")))
