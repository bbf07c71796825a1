(import (srfi 27))
(define (draw source) ((random-source-make-integers source) (expt 2 100)))
(= (draw (make-random-source)) (draw (make-random-source))) ; => #t
(define (stream-start i j)
  (let ((source (make-random-source)))
    (random-source-pseudo-randomize! source i j)
    (draw source)))
(length (delete-duplicates (map stream-start '(0 0 1 1) '(0 1 0 0)))) ; => 3
(define state (random-source-state-ref default-random-source))
(define drawn (random-integer (expt 2 100)))
(define copy (make-random-source))
(random-source-state-set! copy (read (open-input-string (format "~s" state))))
(= drawn (draw copy)) ; => #t
(random-source-state-set! copy state)
(random-source-randomize! copy)
(= drawn (draw copy)) ; => #f
(random-source-state-set! copy '(xoshiro256 0 0 0 0)) ; error: RuntimeError: random-source-state-set!: expected the state of a random source ...
