;; Calls and small integers: counts partitions and lattice paths by plain recursion.

(define (partitions n largest)
  (cond ((= n 0) 1)
        ((or (< n 0) (= largest 0)) 0)
        (else (+ (partitions (- n largest) largest)
                 (partitions n (- largest 1))))))

;; Paths of steps up, level and down that end on the ground and never go below it.
(define (paths steps height)
  (cond ((or (< height 0) (> height steps)) 0)
        ((= steps 0) 1)
        (else (+ (paths (- steps 1) (+ height 1))
                 (paths (- steps 1) height)
                 (paths (- steps 1) (- height 1))))))

(define (run size)
  (list (partitions size size) (paths (quotient size 4) 0)))
