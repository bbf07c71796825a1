; stopped by: TIME, STEPS
(let retry () (guard (e (#t (retry))) (let spin () (spin))))
