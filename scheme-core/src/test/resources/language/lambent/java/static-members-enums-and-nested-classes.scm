(import-class java.time.LocalDate java.time.Month java.util.Map java.util.AbstractMap.SimpleEntry java.lang.Thread$State)
(.getYear LocalDate/EPOCH) ; => 1970
Integer/MAX_VALUE ; => 2147483647
(map Math/abs '(-1 -2.5)) ; => (1 2.5)
(eq? Month/MAY (.getMonth (LocalDate/of 2024 'may 1))) ; => #t
(ref State/NEW 'name) ; => "NEW"
(instance? (new SimpleEntry 1 2) Map/Entry) ; => #t
(.getKey (.apply (java.util.function.Function/identity) (Map/entry "k" 1))) ; => "k"
