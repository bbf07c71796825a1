;; Surveys 100 patches before each meal. That takes several ticks, and the script need not care.
(define (worth distance) (/ (.look self distance) (+ 1 (abs distance))))
(define (better a b) (if (> (worth a) (worth b)) a b))

(let live ()
  (let ((target (reduce better 0 (iota 100 -50))))
    (do ((left (abs target) (- left 1))) ((= left 0))
      (await (.walk self target)))
    (await (.graze self))
    (live)))
