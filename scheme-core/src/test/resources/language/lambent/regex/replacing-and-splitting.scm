(import (lambent regex))
(regex-replace "a" "banana" "o") ; => "bonana"
(regex-replace-all "(?<key>\\w)=(\\d)(!)?" "a=1 b=2" "$2${2}0$$${key}$3\\") ; => "110$a\\ 220$b\\"
(regex-replace-all "\\d+" "1 and 22." (lambda (m) (number->string (* 2 (string->number (regex-group m)))))) ; => "2 and 44."
(regex-replace "a" "banana" (lambda (m) "$1")) ; => "b$1nana"
(regex-replace "x" "banana" (lambda (m) (error "not called"))) ; => "banana"
(let* ((again #f)
       (text (regex-replace-all "[ab]" "a-b" (lambda (m) (call/cc (lambda (k) (set! again k) "1"))))))
  (if (string=? text "1-1") (again "2") text)) ; => "1-2"
(regex-split ", *" ",a, b,,") ; => ("" "a" "b" "" "")
(regex-split "," "a,b,c" 2) ; => ("a" "b,c")
(regex-split "," "") ; => ("")
(regex-split " *" "a bc") ; => ("a" "b" "c")
