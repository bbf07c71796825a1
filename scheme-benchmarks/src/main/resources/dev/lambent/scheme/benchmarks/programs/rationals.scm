;; Rationals: solves linear equations exactly, and works out the instalments of a loan.

;; A row is its coefficients and then its right-hand side.
(define (solve rows)
  (if (null? rows)
      '()
      (let* ((pivot (map (lambda (x) (/ x (caar rows))) (cdar rows)))
             (others (solve (map (lambda (row)
                                   (map (lambda (x p) (- x (* p (car row)))) (cdr row) pivot))
                                 (cdr rows)))))
        (let substitute ((coefficients pivot) (unknowns others) (sum 0))
          (if (null? unknowns)
              (cons (- (car coefficients) sum) others)
              (substitute (cdr coefficients) (cdr unknowns)
                          (+ sum (* (car coefficients) (car unknowns)))))))))

(define (equations count shift)
  (tabulate count (lambda (i) (tabulate (+ count 1) (lambda (j) (/ 1 (+ i j shift)))))))

(define (to-cents amount) (/ (round (* amount 100)) 100))

(define (interest-paid principal yearly-rate months)
  (let* ((rate (/ yearly-rate 12))
         (instalment (to-cents (/ (* principal rate) (- 1 (expt (+ 1 rate) (- months)))))))
    (let pay ((month 0) (owed principal) (paid 0))
      (if (= month months)
          paid
          (let ((interest (to-cents (* owed rate))))
            (pay (+ month 1) (- (+ owed interest) instalment) (+ paid interest)))))))

(define (run size)
  (checksum-of size
               (lambda (i)
                 (+ (numerator (apply + (map abs (solve (equations 10 (+ 1 (remainder i 20)))))))
                    (* 100 (interest-paid (+ 10000 i) (/ (+ 20 (remainder i 50)) 1000) 120))))))
