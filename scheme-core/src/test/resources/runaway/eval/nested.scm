; stopped by: DEPTH, MEMORY
(define program '(list (make-vector 2000) (eval program)))
(eval program)
