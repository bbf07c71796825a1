;; What every program may use. A program holds only definitions, among them (run size), whose result
;; has no inexact number and does not depend on the order in which arguments are evaluated.

;; Returns a procedure that gives the next pseudo-random integer below its argument.
(define (make-random seed)
  (lambda (limit)
    (set! seed (remainder (* seed 48271) 2147483647))
    (remainder seed limit)))

;; Adds an integer to a checksum.
(define (mix checksum n)
  (modulo (+ (* checksum 31) n) 1000000007))

;; Returns the checksum of (step 0) to (step (- count 1)).
(define (checksum-of count step)
  (do ((i 0 (+ i 1))
       (checksum 0 (mix checksum (step i))))
      ((= i count) checksum)))

;; Returns the list of (make 0) to (make (- count 1)), called in that order.
(define (tabulate count make)
  (do ((i 0 (+ i 1))
       (items '() (cons (make i) items)))
      ((= i count) (reverse items))))
