(import-class java.util.List java.util.Map java.util.stream.Collectors java.util.stream.IntStream)
(.size (List/of 1 2)) ; => 2
(.next (.iterator (.keySet (Map/of "a" 1)))) ; => "a"
(->list (.map (.filter (.stream (List/of 1 2 3)) odd?) -)) ; => (-1 -3)
(.collect (.map (.stream (List/of 1 2)) number->string) (Collectors/joining "+")) ; => "1+2"
(.sum (.map (IntStream/range 0 4) square)) ; => 14
(.compare String/CASE_INSENSITIVE_ORDER "a" "A") ; => 0
(.name (java.nio.charset.Charset/forName "UTF-8")) ; => "UTF-8"
