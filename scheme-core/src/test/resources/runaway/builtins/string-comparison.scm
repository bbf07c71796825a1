; stopped by: TIME
(define a (make-string 2000000))
(define b (string-copy a))
(let spin () (string-ci=? a b) (spin))
