; ends in: RuntimeError: file-exists?: access denied
(file-exists? "pom.xml")
