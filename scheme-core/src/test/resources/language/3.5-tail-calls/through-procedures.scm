(define (down n) (if (= n 0) 'done (apply down (list (- n 1)))))
(down 2500000) ; => done
(down) ; error: RuntimeError: down: expected 1 argument, got 0

(define (spin n)
  (if (= n 0) 'finished (call/cc (lambda (k) (call-with-values (lambda () (- n 1)) spin)))))
(spin 2500000) ; => finished

(define (ping n) (if (= n 0) 'ping (pong (- n 1))))
(define (pong n) (if (= n 0) 'pong (ping (- n 1))))
(ping 2500001) ; => pong

(define (chain n) (if (= n 0) (list + (list 1 2)) (list apply (chain (- n 1)))))
(apply apply (chain 100000)) ; => 3
