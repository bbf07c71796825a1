(define-macro (aif test then) `(let ((it ,test)) (if it ,then #f)))
(aif (+ 1 2) (* it it)) ; => 9
(define-macro swap! (lambda (a b) (let ((t (gensym))) `(let ((,t ,a)) (set! ,a ,b) (set! ,b ,t)))))
(let ((t 1) (g 2)) (swap! t g) (list t g)) ; => (2 1)
(let () (define-macro (def name . body) `(define ,name (list ,@body))) (def x 1 2) x) ; => (1 2)
(define-syntax with-zero (syntax-rules () ((_ v) (let ((zero 0)) (swap! v zero) zero))))
(let ((mine 5)) (list (with-zero mine))) ; => (5)
(aif 1) ; error: SyntaxError: aif: expected (aif test then), got (aif 1)
(define-macro m 1) ; error: SyntaxError: define-macro: expected a procedure, got 1
