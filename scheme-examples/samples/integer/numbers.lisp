(define remainder (lambda (a b) (- a (* b (/ a b)))))
(define gcd (lambda (a b) (if (= b 0) a (gcd b (remainder a b)))))
(define factorial (lambda (n) (if (= n 0) 1 (* n (factorial (- n 1))))))

(gcd 1071 462)
(factorial 25)

; Neither even nor odd is defined, so each stands for itself.
(if (= (remainder 7 2) 0) even odd)
