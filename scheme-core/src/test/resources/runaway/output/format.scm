; stopped by: OUTPUT
(let flood () (format #t "~a~%" 1) (flood))
