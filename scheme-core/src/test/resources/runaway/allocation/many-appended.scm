; stopped by: MEMORY
(apply string-append (make-list 10000 (make-string 100000)))
