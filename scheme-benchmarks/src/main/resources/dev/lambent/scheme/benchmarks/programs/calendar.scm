;; Multiple values: turns seconds into dates and times, and finds greatest common divisors with
;; their cofactors.

(define (leap? year)
  (and (= (remainder year 4) 0)
       (or (> (remainder year 100) 0) (= (remainder year 400) 0))))

(define (split-years days)
  (let count ((year 2000) (days days))
    (let ((span (if (leap? year) 366 365)))
      (if (< days span) (values year days) (count (+ year 1) (- days span))))))

(define (split-months year days)
  (let count ((month 1) (days days))
    (let ((span (case month
                  ((2) (if (leap? year) 29 28))
                  ((4 6 9 11) 30)
                  (else 31))))
      (if (< days span) (values month (+ days 1)) (count (+ month 1) (- days span))))))

(define (seconds->date seconds)
  (let*-values (((minutes second) (truncate/ seconds 60))
                ((hours minute) (truncate/ minutes 60))
                ((days hour) (truncate/ hours 24))
                ((year day-of-year) (split-years days))
                ((month day) (split-months year day-of-year)))
    (values year month day hour minute second)))

(define (extended-gcd a b)
  (if (= b 0)
      (values a 1 0)
      (let*-values (((q r) (truncate/ a b))
                    ((divisor x y) (extended-gcd b r)))
        (values divisor y (- x (* q y))))))

(define (run size)
  (let ((random (make-random 43)))
    (checksum-of size
                 (lambda (i)
                   (let ((seconds (random 300000000)))
                     (+ (call-with-values (lambda () (seconds->date seconds)) +)
                        (call-with-values (lambda () (extended-gcd seconds 86399))
                          (lambda (divisor x y) (+ divisor x y)))))))))
