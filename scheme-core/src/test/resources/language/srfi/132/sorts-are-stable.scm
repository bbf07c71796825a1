(import (srfi 132))
(define (key n) (modulo (* n 37) 11))
(define (by-key? a b) (< (key a) (key b)))
(define (by-key-then-value? a b) (or (by-key? a b) (and (= (key a) (key b)) (< a b))))
(every (lambda (n)
         (let ((sorted (list-sort by-key? (iota n))))
           (and (list-sorted? by-key-then-value? sorted) (equal? (sort sorted <) (iota n)))))
       (iota 40)) ; => #t
(define v (vector 9 3 2 1 0))
(vector-sort < v 1 3) ; => #(2 3)
(vector-sort! < v 1 4)
(list v (vector-sorted? < v) (vector-sorted? < v 1 4)) ; => (#(9 1 2 3 0) #f #t)
(vector-sort! < v 6) ; error: RuntimeError: vector-sort!: start 6 is out of range for length 5
