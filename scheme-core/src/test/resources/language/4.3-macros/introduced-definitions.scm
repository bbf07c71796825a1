(define-syntax define-counter
  (syntax-rules ()
    ((_ name) (begin (define (name) (step!)) (define (step!) (set! n (+ n 1)) n) (define n 0)))))
(define n 'mine)
(define-counter a)
(define-counter b)
(a)
(list (a) (b) n) ; => (2 1 mine)
step! ; error: NameError: unbound variable step!...
(let () (define-counter c) (define-counter d) (c) (list (c) (d))) ; => (2 1)
