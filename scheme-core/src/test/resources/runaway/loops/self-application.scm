; stopped by: TIME, STEPS
((lambda (f) (f f)) (lambda (f) (f f)))
