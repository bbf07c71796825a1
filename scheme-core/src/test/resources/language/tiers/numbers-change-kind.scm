(define (factorial n) (if (= n 0) 1 (* n (factorial (- n 1)))))
(map factorial '(5 5 5 20 21 5.0)) ; => (120 120 120 2432902008176640000 51090942171709440000 120.0)

(define (double-up x n) (do ((i 0 (+ i 1)) (x x (+ x x))) ((= i n) x)))
(list (double-up 1 62) (double-up 1 64) (double-up 1/3 2) (double-up 0.5 3)) ; => (4611686018427387904 18446744073709551616 4/3 4.0)

;; The least long and NaN are ordinary results of a recursion.
(define (pass x n) (if (= n 0) x (+ (pass x (- n 1)) 0)))
(list (pass 1 9) (pass 1 9) (pass -9223372036854775808 9)) ; => (1 1 -9223372036854775808)
(define (pass-real x n) (if (= n 0) x (* (pass-real x (- n 1)) 1.0)))
(list (pass-real 1.5 9) (pass-real 1.5 9) (pass-real +nan.0 9)) ; => (1.5 1.5 +nan.0)

;; An effect is not repeated when a guess after it fails.
(define calls 0)
(define (bump! v x) (vector-set! v 0 (+ (vector-ref v 0) 1)) (set! calls (+ calls 1)) (* x x))
(let ((v (vector 0))) (for-each (lambda (x) (bump! v x)) '(1 2 3 4 5 4294967296 2.0)) (list v calls)) ; => (#(7) 7)
