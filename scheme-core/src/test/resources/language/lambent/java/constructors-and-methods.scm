(import-class java.util.ArrayList java.time.LocalDate)
(define names (new ArrayList))
(.add names "Ada") ; => #t
(.add names 0 "Grace")
(map .length (->list names)) ; => (5 3)
(.getYear (LocalDate/of 2024 1 31)) ; => 2024
(map .size (map ArrayList/new '((1) (1 2)))) ; => (1 2)
(.toString (new "java.lang.StringBuilder" "a")) ; => "a"
(.toString (new StringBuilder)) ; => ""
(.isEmpty (new java.util.HashMap)) ; => #t
(.toUpperCase "abc") ; => "ABC"
(.charAt "abc" 1) ; => #\b
(.toString (java.time.LocalDateTime/of 2024 1 2 3 4 5)) ; => "2024-01-02T03:04:05"
