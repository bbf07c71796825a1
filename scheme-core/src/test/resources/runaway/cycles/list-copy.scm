; ends in: RuntimeError: list-copy: expected
(list-copy (circular-list 1 2))
