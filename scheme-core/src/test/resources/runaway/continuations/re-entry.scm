; stopped by: TIME, STEPS
(let ((k (call/cc values))) (k k))
