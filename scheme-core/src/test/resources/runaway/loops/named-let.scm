; stopped by: TIME, STEPS
(let spin () (spin))
