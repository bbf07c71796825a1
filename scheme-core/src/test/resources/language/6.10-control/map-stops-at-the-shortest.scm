(map + '(1 2 3) '(10 20)) ; => (11 22)
(map list '(1 2) (circular-list 'a) '(x y z)) ; => ((1 a x) (2 a y))
(vector-map + '#(1 2) '#(10 20 30)) ; => #(11 22)
(vector-map list '#(1) '#(2 3) '#(4)) ; => #((1 2 4))
(string-map (lambda (a b) (if (char<? a b) a b)) "adc" "bb") ; => "ab"
