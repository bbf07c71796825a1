;; Floats in vectors: heat spreads over a plate that has one hot edge.

(define side 64)

(define (make-plate)
  (list->vector (tabulate side (lambda (row) (make-vector side (if (= row 0) 100.0 0.0))))))

(define (diffuse! from to)
  (do ((i 1 (+ i 1))) ((= i (- side 1)))
    (let ((above (vector-ref from (- i 1)))
          (row (vector-ref from i))
          (below (vector-ref from (+ i 1)))
          (target (vector-ref to i)))
      (do ((j 1 (+ j 1))) ((= j (- side 1)))
        (let ((here (vector-ref row j))
              (around (+ (vector-ref above j) (vector-ref below j)
                         (vector-ref row (- j 1)) (vector-ref row (+ j 1)))))
          (vector-set! target j (+ here (* 0.2 (- around (* 4.0 here))))))))))

(define (total-heat plate)
  (let ((total 0.0))
    (vector-for-each (lambda (row) (vector-for-each (lambda (heat) (set! total (+ total heat))) row))
                     plate)
    total))

(define (run size)
  (let step ((left size) (from (make-plate)) (to (make-plate)))
    (if (= left 0)
        (exact (round (* 100.0 (total-heat from))))
        (begin
          (diffuse! from to)
          (step (- left 1) to from)))))
