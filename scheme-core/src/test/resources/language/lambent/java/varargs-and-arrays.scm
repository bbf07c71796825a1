(String/format "%s and %s" "a" '(1 2)) ; => "a and (1 2)"
(String/format "%s" '(1 2)) ; => "(1 2)"
(String/format "%s%s" #(1 2)) ; => "12"
(String/format "none") ; => "none"
(String/join "-" '("a" "b")) ; => "a-b"
(.size (java.util.List/of 1 2 3 4 5 6 7 8 9 10 11)) ; => 11
(define sizes (new "int[]" 2))
(ref-set! sizes 1 7)
(list (->list sizes) (ref sizes 1) (ref sizes 'length)) ; => ((0 7) 7 2)
(ref-set! sizes 0 1/2) ; error: RuntimeError: ref-set!: expected an exact integer as argument 3, got 1/2
(ref sizes 2) ; error: RuntimeError: ref: index 2 is out of range for length 2
(java.util.Arrays/deepToString (new "int[][]" '((1) (2 3)))) ; => "[[1], [2, 3]]"
(new "int[]" -1) ; error: RuntimeError: new: expected a length as argument 2, got -1
(->list (.split "a,b" ",")) ; => ("a" "b")
(.getBytes "hi" "UTF-8") ; => #u8(104 105)
