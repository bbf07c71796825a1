; stopped by: TIME, STEPS
(let retry () (guard (e (#t #f)) (car 0)) (retry))
