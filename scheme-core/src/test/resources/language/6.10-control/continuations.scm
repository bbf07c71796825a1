(+ 1 (call/cc (lambda (k) (+ 10 (k 2))))) ; => 3
(call-with-values (lambda () (call/cc (lambda (k) (k 1 2)))) list) ; => (1 2)
(call/cc procedure?) ; => #t
(call/cc 5) ; error: RuntimeError: call-with-current-continuation: expected a procedure as argument 1, got 5

;; Entered again, a continuation shares assigned variables and nothing else.
(let ((k #f) (turns 0) (results '()))
  (let ((row (map (lambda (x) (call/cc (lambda (c) (if (= x 2) (set! k c)) x))) '(1 2 3))))
    (set! results (cons row results))
    (set! turns (+ turns 1))
    (if (< turns 3) (k (* turns 10)) results))) ; => ((1 20 3) (1 10 3) (1 2 3))

(define (leaves tree)
  (define return #f)
  (define (next ignored)
    (let walk ((tree tree))
      (cond ((pair? tree) (walk (car tree)) (walk (cdr tree)))
            ((not (null? tree)) (call/cc (lambda (k) (set! next k) (return tree))))))
    (return 'end))
  (lambda () (call/cc (lambda (k) (set! return k) (next #f)))))
(let ((g (leaves '((a (b)) c)))) (list (g) (g) (g) (g))) ; => (a b c end)

;; One from an earlier evaluation finishes that evaluation's form again.
(define later #f)
(* 2 (call/cc (lambda (k) (set! later k) 1))) ; => 2
(later 21) ; => 42

;; From far down a recursion, and back to there.
(define (dive n) (if (= n 0) (call/cc (lambda (k) (set! later k) 0)) (+ 1 (dive (- n 1)))))
(dive 50000) ; => 50000
(later 0.5) ; => 50000.5
