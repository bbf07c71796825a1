(import (srfi 151))
(list (bits->list 6) (bits->vector 1 3) (bits #f #t) (vector->bits #())) ; => ((#f #t #t) #(#t #f #f) 2 0)
(= (list->bits (bits->list (expt 3 100))) (expt 3 100)) ; => #t
(bitwise-fold cons '() 6) ; => (#t #t #f)
(bitwise-unfold (lambda (i) (= i 4)) odd? (lambda (i) (+ i 1)) 0) ; => 10
(let* ((next (make-bitwise-generator -2)) (a (next)) (b (next))) (list a b (next))) ; => (#f #t #t)
(list->bits '(#t 1)) ; error: RuntimeError: list->bits: expected a boolean for bit 1, got 1
