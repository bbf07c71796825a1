(define (head x) (car x))
(define (sum-heads n) (do ((i 0 (+ i 1)) (sum 0 (+ sum (head '(1 . 2))))) ((= i n) sum)))
(sum-heads 10) ; => 10
(define car cdr)
(sum-heads 10) ; => 20
(define (head x) 0.5)
(sum-heads 10) ; => 5.0
(undef head)
(sum-heads 10) ; error: NameError: unbound variable head...

;; A change is seen by the very loop that makes it, and by the calls that wait for it.
(define (step) 1)
(define (run n)
  (do ((i 0 (+ i 1)) (sum 0 (+ sum (step)))) ((= i n) sum)
    (when (= i 50) (set! step (lambda () 100)))))
(run 100) ; => 5050
(define (nest n) (if (= n 0) (begin (eval '(define * -) (interaction-environment)) 0) (* (nest (- n 1)) 1)))
(nest 20) ; => -20

;; A builtin that was inlined may become a procedure that takes the continuation.
(define (size v) (+ 1 (vector-length v)))
(map size '(#() #() #() #(1))) ; => (1 1 1 2)
(define (vector-length v) (call/cc (lambda (k) (k 41))))
(size '#()) ; => 42

;; A variable that hot code assigns may stop being one.
(define tally 0)
(define (tally! n) (do ((i 0 (+ i 1))) ((= i n)) (set! tally i)))
(begin (tally! 20) (tally! 20) (tally! 20) tally) ; => 19
(undef tally)
(tally! 1) ; error: NameError: unbound variable tally...
