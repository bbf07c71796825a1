'#0=(a b . #0#) ; => #0=(a b . #0#)
(let ((x '(#1=(p q) #1#))) (eq? (car x) (cadr x))) ; => #t
'#5=#(1 #5#) ; => #0=#(1 #0#)
'#0=(a '#0#) ; => #0=(a (quote #0#))
'#0=(a . (b . #0#)) ; => #0=(a b . #0#)
'#0=#1=(#0# #1#) ; => #0=(#0# #0#)
'(#0=(#1=#0#) #1#) ; => (#0=(#0#) #0#)
'(#2=(#0=#;#1=#0# #2#) #1#) ; => (#0=(#0#) #0#)
'#2=(#0=#;#1=(#0#) #2# #1#) ; => #0=(#0# (#0#))
'(#0=a #0# . #0#) ; => (a a . a)
'#0# ; error: SyntaxError: expected #0= before #0#
'#0=a '#0# ; error: SyntaxError: expected #0= before #0#
'#0=#0# ; error: SyntaxError: expected a datum after the label, got a reference to the label itself
'(#0=) ; error: SyntaxError: expected a datum after a label, got )
'#99999999999999999999=a ; error: SyntaxError: expected a label of at most 18 digits...
