(= (hash (list "a" 1.5 (vector 'b))) (hash '("a" 1.5 #(b)))) ; => #t
(= (string-ci-hash "Key") (string-ci-hash "kEY")) ; => #t
(every (lambda (key) (<= 0 (hash key 7) 6)) '(-5 a "text" (1 2))) ; => #t
(hash 1 -1) ; error: RuntimeError: hash: expected an exact integer that is not negative as argument 2, got -1
