; ends in: RuntimeError: read-line: access to standard input
(read-line)
