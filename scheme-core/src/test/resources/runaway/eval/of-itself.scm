; stopped by: TIME, STEPS
(define program '(eval program))
(eval program)
