;; Lists and higher-order procedures: filters, sorts, groups and ranks rows of (region item count price).

(define (keep ok? items)
  (cond ((null? items) '())
        ((ok? (car items)) (cons (car items) (keep ok? (cdr items))))
        (else (keep ok? (cdr items)))))

(define (accumulate combine result items)
  (if (null? items) result (accumulate combine (combine result (car items)) (cdr items))))

(define (sort-by key items)
  (define (merge-two a b)
    (cond ((null? a) b)
          ((null? b) a)
          ((< (key (car b)) (key (car a))) (cons (car b) (merge-two a (cdr b))))
          (else (cons (car a) (merge-two (cdr a) b)))))
  (let sort-first ((count (length items)) (items items))
    (case count
      ((0) '())
      ((1) (list (car items)))
      (else (let ((half (quotient count 2)))
              (merge-two (sort-first half items)
                         (sort-first (- count half) (list-tail items half))))))))

(define (group-by key items)
  (accumulate (lambda (groups item)
                (if (and (pair? groups) (= (key item) (key (caar groups))))
                    (cons (cons item (car groups)) (cdr groups))
                    (cons (list item) groups)))
              '()
              (sort-by key items)))

(define (revenue row) (* (caddr row) (cadddr row)))

(define (ranking key rows)
  (sort-by cdr (map (lambda (group) (cons (key (car group)) (apply + (map revenue group))))
                    (group-by key rows))))

(define (run size)
  (let* ((random (make-random 3))
         (rows (tabulate 800 (lambda (i) (tabulate 4 (lambda (column) (random (* 20 (+ column 1)))))))))
    (checksum-of size
                 (lambda (i)
                   (let* ((large (keep (lambda (row) (> (revenue row) (remainder i 500))) rows))
                          (ranks (append (ranking car large) (reverse (ranking cadr large)))))
                     (accumulate mix 0 (map + (map car ranks) (map cdr ranks))))))))
