;;; SRFI 27: the procedures that make procedures. The rest is in RandomBuiltins.

;; The source of random-integer and random-real. Each interpreter has its own, which starts in a
;; state that differs from run to run.
(define default-random-source (%default-random-source))

;; Returns a procedure like random-integer that draws from source.
(define (random-source-make-integers source)
  (%check-argument random-source-make-integers random-source? "a random source" source 1)
  (lambda (n) (%random-integer source n)))

;; (random-source-make-reals source [unit]): Returns a procedure like random-real that draws from
;; source. Its possible results are at most unit apart, and are exact if unit is.
(define random-source-make-reals
  (case-lambda
    ((source)
     (%check-argument random-source-make-reals random-source? "a random source" source 1)
     (lambda () (%random-real source)))
    ((source unit)
     (%check-argument random-source-make-reals random-source? "a random source" source 1)
     (unless (and (real? unit) (< 0 unit 1))
       (%expected 'random-source-make-reals "a number between 0 and 1" unit 2))
     (let ((steps (ceiling (/ (exact unit)))))
       (define (next-fraction) (/ (+ 1 (%random-integer source (- steps 1))) steps))
       (define (next-rounded)
         (let ((x (inexact (next-fraction))))
           (if (< 0 x 1) x (next-rounded))))
       (cond ((exact? unit) next-fraction)
             ((<= steps (expt 2 52)) (random-source-make-reals source))
             (else next-rounded))))))
