(equal? (list 1 (vector "a" (bytevector 2)) #\c) '(1 #("a" #u8(2)) #\c)) ; => #t
(equal? '(1 2) '(1 2 3)) ; => #f
(equal? '(1 2) '(1 . 2)) ; => #f
(equal? '#(1 2) '#(1 2 3)) ; => #f
(equal? '(1) '#(1)) ; => #f
(equal? '(2) '(2.0)) ; => #f
(equal? (substring "λab" 1 3) "ab") ; => #t
(define-record-type box (make-box value) box? (value unbox))
(equal? (make-box 1) (make-box 1)) ; => #f
