; ends in: RuntimeError: open-input-file: access denied
(open-input-file "pom.xml")
