; stopped by: TIME
(let spin () (guard (e (#t #f)) (string->number (make-string 5000000 #\7))) (spin))
