(map car 5) ; error: RuntimeError: map: expected a list as argument 2, got 5
(map + '(1) 'x) ; error: RuntimeError: map: expected a list as argument 3, got x
(map + '(1) '(2) 'x) ; error: RuntimeError: map: expected a list, got x
(map 1 '()) ; error: RuntimeError: map: expected a procedure as argument 1, got 1
(for-each - '(1 . 2)) ; error: RuntimeError: for-each: expected a list as argument 2, got (1 . 2)
(vector-map - '(1)) ; error: RuntimeError: vector-map: expected a vector as argument 2, got (1)
(string-for-each list "a" 'b) ; error: RuntimeError: string-for-each: expected a string as argument 3, got b
(string-map char->integer "a") ; error: RuntimeError: string-map: expected a character from the procedure, got 97
