;; Big integers: searches for primes of 200 bits, and takes square roots to 1,000 digits.

(define (power-modulo base exponent modulus)
  (do ((base base (modulo (square base) modulus))
       (exponent exponent (quotient exponent 2))
       (result 1 (if (odd? exponent) (modulo (* result base) modulus) result)))
      ((zero? exponent) result)))

(define (probable-prime-from n)
  (if (and (= (gcd n 223092870) 1) (= (power-modulo 2 (- n 1) n) 1))
      n
      (probable-prime-from (+ n 1))))

(define (root-digits n digits)
  (let ((scaled (* n (expt 100 digits))))
    (let improve ((guess (* n (expt 10 digits))))
      (let ((better (quotient (+ guess (quotient scaled guess)) 2)))
        (if (< better guess) (improve better) (number->string guess))))))

(define (digit-sum text)
  (apply + (map digit-value (string->list text))))

(define (run size)
  (checksum-of size
               (lambda (i)
                 (+ (probable-prime-from (* (+ i 1) (expt 3 126)))
                    (digit-sum (root-digits (+ i 2) 1000))))))
