; stopped by: MEMORY
(let ((port (open-output-string))) (let grow () (write-string "text" port) (grow)))
