(import (lambent match))
(define-record-type <point> (point x y) point? (x point-x) (y point-y))
(define-record-type line (line from to) line? (from line-from) (to line-to))
(match (point 1 2) (($ line a b) 'line) (($ <point> a b) (list a b))) ; => (1 2)
(match (point 1 2) (($ <point> a) a)) ; => 1
(match (line (point 1 2) (point 3 4)) ((@ line (to (@ <point> (y 4) (x x)))) x)) ; => 3
(match 5 (($ <point>) 'point) (_ 'other)) ; => other
(match (point 1 2) (($ <point> a b c) c)) ; error: RuntimeError: match: point has fewer fields than the pattern; its fields are (x y)
(match (point 1 2) ((@ <point> (z a)) a)) ; error: RuntimeError: match: point has no field z; its fields are (x y)
(match 1 (($ car) 1)) ; error: RuntimeError: match: expected a record type, got ...
