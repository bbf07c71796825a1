; stopped by: OUTPUT, TIME
(write-simple (circular-list 1 2))
