(force (delay (+ 1 2))) ; => 3
(let* ((n 0) (p (delay (begin (set! n (+ n 1)) n)))) (force p) (force p)) ; => 1
(list (promise? (delay 1)) (promise? (make-promise 1)) (promise? 1) (force 7)) ; => (#t #t #f 7)
(let ((p (delay 1))) (eq? p (make-promise p))) ; => #t
(promise? (force (delay (delay 1)))) ; => #t
(force (delay-force 5)) ; error: RuntimeError: delay-force: expected a promise, got 5

(define (chain n) (if (= n 0) (delay 'end) (delay-force (chain (- n 1)))))
(force (chain 2500000)) ; => end

;; A promise that forces itself keeps the first value that is finished.
(letrec ((level 0)
         (p (delay (let ((mine level)) (set! level (+ level 1)) (if (< mine 2) (force p)) mine))))
  (let* ((a (force (delay-force p))) (b (force p))) (list a b level))) ; => (2 2 3)
