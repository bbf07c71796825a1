(import (lambent match))
(match '(1 2 3) ((a b ...) (list a b))) ; => (1 (2 3))
(match '(1 2 3 4) ((a b ... c) (list a b c))) ; => (1 (2 3) 4)
(match '(1) ((a b ... c) 'long) (_ 'short)) ; => short
(match '((a 1) (b 2)) (((key value) ___) (list key value))) ; => ((a b) (1 2))
(match '((a 1 2) (b)) (((key value ...) ...) (list key value))) ; => ((a b) ((1 2) ()))
(match '(1 2 . 3) ((a ...) 'proper) ((a ... . rest) (list a rest))) ; => ((1 2) 3)
(map (match-lambda ((a ..2) 'many) ((a ..1) 'one) (_ 'none)) '(() (1) (1 2) 5)) ; => (none one many none)
(match '(1 x) (((? number?) ...) 'numbers) (_ 'mixed)) ; => mixed
(map (match-lambda (((a ...) (a ...)) a) (_ #f)) '(((1 2) (1 2)) ((1 2) (1 3)))) ; => ((1 2) #f)
(match '((1 1) (2 2)) (((a a) ...) a)) ; => (1 2)
(match #(1 2 3 4) (#(a b) 'two) (#(a b ... c) (list a b c))) ; => (1 (2 3) 4)
(match #(1 (2)) ((a b) 'list) (#(a (b)) (+ a b))) ; => 3
(define ring (circular-list 1 2))
(match ring ((a ...) 1) ((a ... b) 2) (((? number?) ... . b) 3) ('(1 2) 4) ((a b c . _) (list a b c))) ; => (1 2 1)
(match (iota 100000) (((? number? n) ... last) (list (length n) last))) ; => (99999 99999)
