; ends in: RuntimeError: open-output-file: access denied
(open-output-file "target/forbidden.txt")
