(list 1 #| two #| nested |# still |# 3) ; => (1 3)
(list 1 #;2 3) ; => (1 3)
(list 1 #; #;2 3 4) ; => (1 4)
'(a #;(b #;c d) e) ; => (a e)
'(a . #;b c) ; => (a . c)
'(a . b #;c) ; => (a . b)
'#;a b ; => b
#u8(1 #;(not bytes) 2) ; => #u8(1 2)
(list #||# "#| |#") ; => ("#| |#")
'(a #;) ; error: SyntaxError: expected a datum after #;, got )
#| never closed ; error: SyntaxError: expected |# to close this comment, got the end of the text
