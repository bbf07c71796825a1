; stopped by: TIME
(define text (string-append (make-string 2000000 #\space) "1"))
(let spin () (read (open-input-string text)) (spin))
