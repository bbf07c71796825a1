;; Promises: lazy streams of smooth numbers and of primes.

(define-syntax lazy-cons
  (syntax-rules ()
    ((_ head tail) (cons head (delay tail)))))

(define (rest stream) (force (cdr stream)))

(define (nth stream n)
  (if (= n 0) (car stream) (nth (rest stream) (- n 1))))

(define (scale factor stream)
  (lazy-cons (* factor (car stream)) (scale factor (rest stream))))

(define (union a b)
  (cond ((< (car a) (car b)) (lazy-cons (car a) (union (rest a) b)))
        ((> (car a) (car b)) (lazy-cons (car b) (union a (rest b))))
        (else (lazy-cons (car a) (union (rest a) (rest b))))))

(define (smooth-numbers)
  (define all
    (lazy-cons 1 (union (union (scale 2 all) (scale 3 all)) (union (scale 5 all) (scale 7 all)))))
  all)

(define (primes)
  (define (prime? n divisors)
    (or (> (square (car divisors)) n)
        (and (> (remainder n (car divisors)) 0) (prime? n (rest divisors)))))
  (define (from n)
    (if (prime? n all) (lazy-cons n (from (+ n 2))) (from (+ n 2))))
  (define all (lazy-cons 2 (from 3)))
  all)

(define (run size)
  (checksum-of size
               (lambda (i)
                 (+ (nth (smooth-numbers) (+ 3000 (remainder i 100)))
                    (nth (primes) (+ 500 (remainder i 100)))))))
