(define items (list 'a 'b 'c))
(list-set! items 1 'x)
(list (length items) (list-ref items 1) (list-tail items 3)) ; => (3 x ())
(list-ref items 3) ; error: RuntimeError: list-ref: index 3 is out of range for length 3
(list-tail items 4) ; error: RuntimeError: list-tail: index 4 is out of range for length 3
(list-ref items -1) ; error: RuntimeError: list-ref: expected an integer that is not negative as argument 2, got -1
(list-ref 'a 0) ; error: RuntimeError: list-ref: expected a list as argument 1, got a
