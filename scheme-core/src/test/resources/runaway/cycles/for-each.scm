; stopped by: TIME, STEPS
(any (lambda (a b) #f) (circular-list 1) (circular-list 2))
