; stopped by: TIME, STEPS
(let retry () (swallow (lambda () (let spin () (spin)))) (retry))
