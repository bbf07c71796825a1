'(... + - +soup+ <=? ->string a34kTMNs list->vector V17a) ; => (... + - +soup+ <=? ->string a34kTMNs list->vector V17a)
'(.add LocalDate/of java.util.List -> +.a -.-) ; => (.add LocalDate/of java.util.List -> +.a -.-)
(map symbol? '(1+ -1+ 1.2.3 +inf.1)) ; => (#t #t #t #t)
(symbol->string '|two words|) ; => "two words"
(eq? '|H\x65;llo| 'Hello) ; => #t
(symbol->string '|a\|b\t|) ; => "a|b\t"
(symbol->string '||) ; => ""
(eq? 'abc 'ABC) ; => #f
(string-length (symbol->string 'λ𝄞)) ; => 2
'(a|b|c) ; => (a b c)
'(a'b,c) ; => (a (quote b) (unquote c))
