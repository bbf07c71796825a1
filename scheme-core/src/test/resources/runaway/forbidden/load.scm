; ends in: RuntimeError: load: access denied
(load "pom.xml")
