; stopped by: OUTPUT, TIME
(let flood () (write-char #\x) (flood))
