(import (lambent match))
(match '(if a b) (`(when ,x ,y) 'when) (`(if ,x ,y) (list x y))) ; => (a b)
(match '(f 1 2 end) (`(f ,@arguments end) arguments)) ; => (1 2)
(match '(f 1 2) (`(f ,@(a b)) (+ a b))) ; => 3
(match '(f 1 2) (`(f . ,rest) rest)) ; => (1 2)
(match '(let ((a 1) (b 2)) a) (`(let ((,name ,init) ...) ,body) (list name init body))) ; => ((a b) (1 2) a)
(match #(p 1 2) (`#(p ,@rest) rest)) ; => (1 2)
(match '(and _ ? 'x) (`(and _ ? ',name) name)) ; => x
(match '(a `(b ,c ,1)) (`(a `(b ,c ,,n)) n)) ; => 1
