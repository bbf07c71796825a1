; ends in: RuntimeError: open-input-file: access denied
(eval '(open-input-file "pom.xml") (environment '(scheme file)))
