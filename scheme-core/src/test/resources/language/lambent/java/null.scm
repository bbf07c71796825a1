(define table (new java.util.HashMap))
(list (.get table "a") (ref table 'a)) ; => (#<java-null> #<java-null>)
(or (ref table 'a) 'default) ; => default
(ref-set! table 'a java-null)
(list (.containsKey table "a") (java-null? (ref table "a")) (java-null? #f)) ; => (#t #t #f)
(instance? java-null Object) ; => #f
