; stopped by: MEMORY
(make-string 1000000000)
