; stopped by: TIME, STEPS
(call-for-ever (lambda () 0))
