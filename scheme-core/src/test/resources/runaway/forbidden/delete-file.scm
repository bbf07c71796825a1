; ends in: RuntimeError: delete-file: access denied
(delete-file "target/forbidden.txt")
