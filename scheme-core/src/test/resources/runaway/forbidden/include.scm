; ends in: RuntimeError: include: access denied
(include "pom.xml")
