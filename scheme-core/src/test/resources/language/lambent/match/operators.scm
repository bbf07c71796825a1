(import (lambent match))
(match 4 ((? odd?) 'odd) ((? even? n) n)) ; => 4
(match '(1 2) ((a (? (lambda (b) (> b a)))) 'rising) (_ 'not)) ; => rising
(match "abc" ((= string-length n) n)) ; => 3
(match '(1 2) ((and whole (a . _)) (list whole a))) ; => ((1 2) 1)
(map (match-lambda ((or (a b) #(b a)) (list a b)) ((or) 'never) ((and) 'always)) '((1 2) #(1 2) 3)) ; => ((1 2) (2 1) always)
(map (match-lambda ((not 1 2) 'other) (_ 'small)) '(1 2 3)) ; => (small small other)
(map (match-lambda ((a (not a)) 'differ) (_ 'same)) '((1 1) (1 2))) ; => (same differ)
(match '(1 2) ((a . (? pair? rest)) rest)) ; => (2)
(define (size n) (match n (k (=> next) (if (> k 9) 'large (next))) (_ 'small)))
(list (size 10) (size 1)) ; => (large small)
(match 1 (k (=> next) (next))) ; error: RuntimeError: match: no pattern matches 1
