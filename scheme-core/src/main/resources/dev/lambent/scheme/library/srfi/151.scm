;;; SRFI 151: the procedures that call or make procedures. The rest is in Java.

;; Calls (procedure bit result) on each bit that i needs, as a boolean, the lowest first. The result
;; starts as seed, and is then what procedure last returned.
(define (bitwise-fold procedure seed i)
  (%check-procedure bitwise-fold procedure 1)
  (%check-argument bitwise-fold exact-integer? "an exact integer" i 3)
  (let ((end (integer-length i)))
    (do ((index 0 (+ index 1))
         (result seed (procedure (bit-set? index i) result)))
        ((= index end) result))))

;; Calls procedure on each bit that i needs, as a boolean, the lowest first.
(define (bitwise-for-each procedure i)
  (%check-procedure bitwise-for-each procedure 1)
  (%check-argument bitwise-for-each exact-integer? "an exact integer" i 2)
  (%for-each-index (index 0 (integer-length i))
    (procedure (bit-set? index i))))

;; Returns the integer whose bits, the lowest first, are what mapper gives for seed and its
;; successors, until stop? holds for one.
(define (bitwise-unfold stop? mapper successor seed)
  (%check-arguments 'bitwise-unfold procedure? "a procedure" (list stop? mapper successor) 1)
  (let loop ((seed seed) (found '()))
    (if (stop? seed)
        (list->bits (reverse found))
        (let ((bit (if (mapper seed) #t #f)))
          (loop (successor seed) (cons bit found))))))

;; Returns an endless generator of the bits of i, as booleans, the lowest first.
(define (make-bitwise-generator i)
  (%check-argument make-bitwise-generator exact-integer? "an exact integer" i 1)
  (let ((index -1))
    (lambda ()
      (set! index (+ index 1))
      (bit-set? index i))))
