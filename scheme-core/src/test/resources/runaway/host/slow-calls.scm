; stopped by: TIME
(let spin () (dawdle) (spin))
