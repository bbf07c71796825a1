; ends in: RuntimeError: length: expected
(length (circular-list 1 2))
