; stopped by: OUTPUT
(let flood () (guard (e (#t #f)) (display "x")) (flood))
