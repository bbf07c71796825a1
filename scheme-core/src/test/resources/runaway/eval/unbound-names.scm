; stopped by: MEMORY
(do ((i 0 (+ i 1))) (#f)
  (eval `(if #f ,(string->symbol (format "~a~a" (make-string 10000 #\a) i)))))
