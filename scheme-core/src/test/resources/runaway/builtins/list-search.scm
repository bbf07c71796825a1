; stopped by: TIME
(define items (iota 200000))
(let spin () (memv -1 items) (length items) (spin))
