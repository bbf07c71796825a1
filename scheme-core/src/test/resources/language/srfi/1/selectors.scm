(define items '(1 2 3 . end))
(list (take items 2) (drop items 3) (take-right items 1) (drop-right items 1)) ; => ((1 2) end (3 . end) (1 2))
(list (third items) (last items) (last-pair items) (tenth (iota 10))) ; => (3 3 (3 . end) 9)
(call-with-values (lambda () (split-at! (list 1 2 3) 1)) list) ; => ((1) (2 3))
(list (take! (list 1 2) 0) (drop-right! (list 1 2) 1)) ; => (() (1))
(take '(1 2) 3) ; error: RuntimeError: take: index 3 is out of range for length 2
(third '(1 2)) ; error: RuntimeError: third: expected a list of at least 3 elements as argument 1, got (1 2)
(last (circular-list 1)) ; error: RuntimeError: last: expected a list as argument 1, got a circular list
