(import (lambent match))
((match-lambda* ((a) a) ((a b) (+ a b))) 1 2) ; => 3
(let ((a 10)) (match-let (((a b) '(1 2)) (#(c) (vector a))) (list a b c))) ; => (1 2 10)
(match-let* (((a b) '(1 2)) (a (+ a b))) a) ; => 3
(match-let sum (((first . rest) '(1 2 3)) (total 0)) (if (null? rest) (+ total first) (sum rest (+ total first)))) ; => 6
(list (match-let () 1) (match-let* () 2)) ; => (1 2)
(match-let ((a 1) ((b) 2)) b) ; error: RuntimeError: match-let: no pattern matches 2
(match-let* (((b) 2)) b) ; error: RuntimeError: match-let*: no pattern matches 2
