(define (count n) (if (= n 0) 0 (+ 1 (count (- n 1)))))
(count 1000000) ; => 1000000
(define (build n) (if (= n 0) '() (cons n (build (- n 1)))))
(length (map - (build 1000000))) ; => 1000000
(define (endless n) (+ 1 (endless n)))
(endless 1) ; error: LimitError: the depth limit of ...
(guard (e (#t 'caught)) (endless 1)) ; error: LimitError: the depth limit of ...
(count 3) ; => 3
