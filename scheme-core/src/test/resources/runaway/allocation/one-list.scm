; stopped by: MEMORY
(iota 1000000000)
