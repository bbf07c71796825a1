(define width (make-parameter 10 (lambda (x) (* x 2))))
(list (width) (parameterize ((width 3)) (width)) (width)) ; => (20 6 20)
(define other (make-parameter 'a))
(parameterize ((width 1) (other (width))) (other)) ; => 20
(begin (call/cc (lambda (k) (parameterize ((other 'b)) (k 0)))) (other)) ; => a
(call-with-values (lambda () (parameterize () (values 1 2))) list) ; => (1 2)
(parameterize ((5 1)) 1) ; error: RuntimeError: parameterize: expected a parameter, got 5
(other 1) ; error: RuntimeError: parameter: expected 0 arguments, got 1
(parameterize ((other 'c)) (car 0)) ; error: RuntimeError: car: ...
(other) ; => a

;; Entering the body again does not convert again.
(let ((p (make-parameter 0 (lambda (x) (+ x 1)))) (k #f) (seen '()))
  (parameterize ((p 10)) (call/cc (lambda (c) (set! k c))) (set! seen (cons (p) seen)))
  (set! seen (cons (p) seen))
  (if (< (length seen) 4) (k #f) (reverse seen))) ; => (11 1 11 1)
