;; Recursion 200,000 deep: builds, maps and folds a long list, and walks a lopsided tree.

(define depth 200000)

(define (count-from n count)
  (if (= count 0) '() (cons n (count-from (+ n 1) (- count 1)))))

(define (transform procedure items)
  (if (null? items) '() (cons (procedure (car items)) (transform procedure (cdr items)))))

(define (fold-from-right combine last items)
  (if (null? items) last (combine (car items) (fold-from-right combine last (cdr items)))))

(define (tree-sum tree)
  (if (pair? tree) (+ (tree-sum (car tree)) (tree-sum (cdr tree))) tree))

(define (run size)
  (checksum-of size
               (lambda (i)
                 (tree-sum (fold-from-right (lambda (leaf tree) (cons tree leaf))
                                            0
                                            (transform (lambda (n) (* n 3)) (count-from i depth)))))))
