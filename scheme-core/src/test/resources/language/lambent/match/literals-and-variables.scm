(import (lambent match))
(define kind
  (match-lambda (1 'one) ("a" 'text) (#\a 'char) (#t 'true) (() 'empty) ('b 'symbol) ('(1 #(2)) 'data)
                (#u8(1) 'bytes) (_ 'other)))
(map kind (list 1 1.0 (string #\a) #\a #t '() 'b (list 1 (vector 2)) (bytevector 1))) ; => (one other text char true empty symbol data bytes)
(match '(1 (2 . 3)) ((a (b . c)) (list c b a))) ; => (3 2 1)
(match '(1 2) ((_ _) 'two)) ; => two
(match (list "a" (string #\a)) ((x x) 'same) (_ 'different)) ; => same
(match '(1 2) ((x x) 'same) (_ 'different)) ; => different
(let ((count 0)) (match (begin (set! count (+ count 1)) 3) (1 'a) (2 'b) (_ count))) ; => 1
(match 2 (n (define twice (* n 2)) twice)) ; => 4
(match '(1 2) ((a) a)) ; error: RuntimeError: match: no pattern matches (1 2)
(guard (e (#t (error-object-irritants e))) (match 5)) ; => (5)
