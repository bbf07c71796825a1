;;; SRFI 1: making lists from procedures and from other lists.

;; Returns a list of count elements, in which the one at each index is (procedure index).
(define (list-tabulate count procedure)
  (%check-count list-tabulate count 1)
  (%check-procedure list-tabulate procedure 2)
  (reverse (%collect-reversed (i 0 count) (procedure i))))

;; (iota count [start step]): Returns a list of count numbers, from start (0) in steps of step (1).
(define iota
  (case-lambda
    ((count) (iota count 0 1))
    ((count start) (iota count start 1))
    ((count start step)
     (%check-count iota count 1)
     (%check-argument iota number? "a number" start 2)
     (%check-argument iota number? "a number" step 3)
     (let loop ((i (- count 1)) (result '()))
       (if (< i 0)
           result
           (loop (- i 1) (cons (+ start (* i step)) result)))))))

;; (unfold stop? element next seed [tail]): Lists (element seed) for seed, (next seed) and so on,
;; until one satisfies stop?. The list ends in the result of calling tail on that seed.
(define unfold
  (case-lambda
    ((stop? element next seed) (unfold stop? element next seed (lambda (seed) '())))
    ((stop? element next seed tail)
     (%check-procedure unfold tail 5)
     (%unfold 'unfold stop? element next seed '()
              (lambda (reversed seed) (append-reverse reversed (tail seed)))))))

;; (unfold-right stop? element next seed [tail]): Makes the elements as unfold does, but puts each
;; in front of the ones before it, and the first in front of the list tail.
(define unfold-right
  (case-lambda
    ((stop? element next seed) (unfold-right stop? element next seed '()))
    ((stop? element next seed tail)
     (%unfold 'unfold-right stop? element next seed tail (lambda (elements seed) elements)))))

; Conses each element onto tail, then calls finish with that list and the last seed.
(define (%unfold who stop? element next seed tail finish)
  (%require-procedure who stop? 1)
  (%require-procedure who element 2)
  (%require-procedure who next 3)
  (let loop ((seed seed) (elements tail))
    (if (stop? seed)
        (finish elements seed)
        (let ((value (element seed)))
          (loop (next seed) (cons value elements))))))

;; Returns a list of the first elements of the lists, then one of the second, and so on.
(define (zip list1 . lists)
  (reverse (%fold-rows 'zip cons '() (cons list1 lists))))

; Returns count values: a list of the first element of each row, one of the second, and so on.
(define (%unzip who rows count)
  (%list-length who rows 1)
  (apply values
         (list-tabulate count
                        (lambda (index)
                          (map (lambda (row) (%row-ref who row index)) rows)))))

(define (%row-ref who row index)
  (let loop ((rest row) (i index))
    (cond ((not (pair? rest))
           (%expected who (string-append "a list with an element at index " (number->string index))
                      row))
          ((= i 0) (car rest))
          (else (loop (cdr rest) (- i 1))))))

;; Returns a list of the first element of each of the lists in rows.
(define (unzip1 rows) (%unzip 'unzip1 rows 1))

;; Returns two lists: the first elements of the lists in rows, and the second.
(define (unzip2 rows) (%unzip 'unzip2 rows 2))

;; Returns three lists: the first elements of the lists in rows, the second and the third.
(define (unzip3 rows) (%unzip 'unzip3 rows 3))

;; Returns four lists: the first elements of the lists in rows, the second, and so on.
(define (unzip4 rows) (%unzip 'unzip4 rows 4))

;; Returns five lists: the first elements of the lists in rows, the second, and so on.
(define (unzip5 rows) (%unzip 'unzip5 rows 5))
