; stopped by: TIME, MEMORY
(expt 7 50000000)
