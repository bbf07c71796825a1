; stopped by: TIME
(define-syntax again (syntax-rules () ((_) (again))))
(let retry () (guard (e (#t #f)) (eval '(again))) (retry))
