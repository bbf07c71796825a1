(and (inexact? (current-second)) (> (current-second) 1e9)) ; => #t
(let* ((a (current-jiffy)) (b (current-jiffy))) (and (exact-integer? a) (<= a b))) ; => #t
(jiffies-per-second) ; => 1000000
