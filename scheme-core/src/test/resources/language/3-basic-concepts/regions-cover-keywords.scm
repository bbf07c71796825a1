((lambda lambda lambda) 'x) ; => (x)
(let ((quote -)) '1) ; => -1
(let ((define list) (begin vector)) (define 1 (begin 2))) ; => (1 #(2))
(let - ((n (- 1))) n) ; => -1
(let ((unquote 1)) `(,a)) ; => ((unquote a))
