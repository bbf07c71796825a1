; stopped by: TIME, STEPS
(let spin () (await (ready)) (spin))
