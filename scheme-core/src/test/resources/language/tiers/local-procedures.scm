(define (parity n zero)
  (define (even n) (if (= n 0) zero (odd (- n 1))))
  (define (odd n) (if (= n 0) (not zero) (even (- n 1))))
  (list (even n) (odd n)))
(parity 7 #t) ; => (#f #t)

;; Each turn of a loop has variables of its own.
(map (lambda (f) (f))
     (do ((i 0 (+ i 1)) (fs '() (cons (lambda () (set! i (* i 10)) i) fs))) ((= i 3) fs))) ; => (20 10 0)
(let rotate ((a 1) (b 2) (c 3) (n 4)) (if (= n 0) (list a b c) (rotate b c a (- n 1)))) ; => (2 3 1)

(define (capture a b c d e f) (lambda () (lambda () (list f e d c b a))))
(((capture 1 2 3 4 5 6))) ; => (6 5 4 3 2 1)

(let () (define (get) late) (define late 5) (get)) ; => 5
(let () (define (get) late) (define early (get)) (define late 5) early) ; error: NameError: variable late is used before it has its value
(letrec ((self (list (lambda () self)))) (eq? self ((car self)))) ; => #t
(let loop ((i 0)) (if (< i 1) (loop) i)) ; error: RuntimeError: loop: expected 1 argument, got 0
