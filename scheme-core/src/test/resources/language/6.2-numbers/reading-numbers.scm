(define (read-all . texts) (map string->number texts))
(read-all "+5" "-0" "007" "1." ".5" "-1e2" "1E-2" "6/4") ; => (5 0 7 1.0 0.5 -100.0 0.01 3/2)
(read-all "#i#b11/10" "#b#i11/10" "#e#x1f" "#e2.25" "#e1e-2" "#XfF" "#i-0") ; => (1.5 1.5 31 9/4 1/100 255 -0.0)
(read-all "+i" "1-i" "-2.5i" "1/2+3/4i" "1+0i" "+inf.0i" "2@0" "#e1.5+2.5i") ; => (+i 1-i 0.0-2.5i 1/2+3/4i 1 0.0+inf.0i 2 3/2+5/2i)
(any values (read-all "" "+" "-" "." "..." "-." "1+" "i" "2i" "1e" "e1" "1/" "/2" "1/0" "1/-2")) ; => #f
(any values (read-all "1.5/2" "#x" "#e#i1" "#x#d1" "#b2" "inf.0" "#e+inf.0" "1@" "1 " "1+2" "+e1i" "٣")) ; => #f
(list (string->number "ff" 16) (string->number "#d10" 2) (string->number "z" 36)) ; => (255 10 35)
(string->number "1" 1) ; error: RuntimeError: string->number: expected a radix from 2 to 36 as argument 2, got 1
