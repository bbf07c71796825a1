; ends in: RuntimeError: apply: expected
(apply + (circular-list 1 2))
