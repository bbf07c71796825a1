; ends in: RuntimeError: import-class: access denied
(import-class java.lang.Runtime)
