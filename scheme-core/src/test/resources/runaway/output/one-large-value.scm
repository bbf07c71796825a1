; stopped by: OUTPUT
(write (iota 100000))
