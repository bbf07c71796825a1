; stopped by: TIME, STEPS
(do ((i 0 (+ i 1))) (#f))
