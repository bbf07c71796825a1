; stopped by: OUTPUT
(let flood () (display "x" (current-error-port)) (flood))
