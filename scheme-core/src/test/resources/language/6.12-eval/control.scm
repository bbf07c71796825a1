(define (down n) (if (= n 0) 'done (eval `(down ,(- n 1)))))
(down 2000) ; => done
(guard (e ((error-object? e) (error-object-message e))) (eval '(quote))) ; => "quote: expected (quote datum), got (quote)"
(guard (e (#t e)) (eval '(define-library (failing) (import (scheme base)) (begin (raise 'oops))))) ; => oops
(call-with-values (lambda () (eval '(values 1 2))) list) ; => (1 2)
(define p (make-parameter 1))
(parameterize ((p 2)) (eval '(p))) ; => 2
(define again #f)
(let ((n (eval '(+ 1 (call/cc (lambda (k) (set! again k) 0)))))) (if (< n 3) (again n) n)) ; => 3
