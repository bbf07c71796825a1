; stopped by: TIME
(let spin () (list-tail (circular-list 1 2) 2000000000) (spin))
