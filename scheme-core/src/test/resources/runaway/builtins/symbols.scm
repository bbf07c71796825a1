; stopped by: TIME
(define name (make-string 2000000 #\a))
(let spin () (string->symbol name) (spin))
