(define (from n) (lambda () (set! n (+ n 1)) n))
(define count (from 5))
(count)
(count) ; => 7
(define (head list) (car list))
(set! car cdr)
(head '(1 2)) ; => (2)
(set! nowhere 1) ; error: NameError: unbound variable nowhere
(set! if 1) ; error: SyntaxError: set!: expected a variable, got the keyword if
(set! (car x) 1) ; error: SyntaxError: set!: expected a variable, got (car x)
