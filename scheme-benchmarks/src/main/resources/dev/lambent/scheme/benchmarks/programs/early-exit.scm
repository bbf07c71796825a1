;; Continuations that only escape: colours maps, leaving loops and searches as soon as it can.

(define (random-borders random regions)
  (list->vector
   (tabulate regions
             (lambda (region)
               (tabulate (min region 3) (lambda (i) (- region 1 (random (min region 6)))))))))

(define (allowed? colour neighbours colours)
  (call/cc (lambda (return)
             (for-each (lambda (neighbour)
                         (when (eq? (vector-ref colours neighbour) colour) (return #f)))
                       neighbours)
             #t)))

;; Returns how many choices it took to colour the map, or to find that it cannot be done.
(define (choices-to-colour borders)
  (let ((colours (make-vector (vector-length borders) #f))
        (choices 0))
    (call/cc (lambda (finish)
               (let paint ((region 0))
                 (when (or (= region (vector-length borders)) (= choices 500))
                   (finish #t))
                 (for-each (lambda (colour)
                             (when (allowed? colour (vector-ref borders region) colours)
                               (set! choices (+ choices 1))
                               (vector-set! colours region colour)
                               (paint (+ region 1))))
                           '(red green blue)))))
    choices))

(define (run size)
  (let ((random (make-random 37)))
    (checksum-of size (lambda (i) (choices-to-colour (random-borders random 20))))))
