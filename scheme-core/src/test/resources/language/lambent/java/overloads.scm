(import-class java.util.ArrayList java.util.List)
(define numbers (new ArrayList '(10 0 20)))
(.remove numbers 0) ; => 10
((java-overload .remove "Object") numbers 20) ; => #t
(->list numbers) ; => (0)
((java-overload .remove "long") numbers 0) ; error: RuntimeError: .remove: no overload has the parameters (long); there are remove(Object), remove(int)
(define (text . values)
  (.toString (fold (lambda (value builder) (.append builder value)) (new StringBuilder) values)))
(text 1 #\a "b" 2.5 #t '(1 2) 1/2 (expt 2 70)) ; => "1ab2.5true(1 2)1/21180591620717411303424"
(list (Math/max 1 2) (Math/max 1 2.5) (Math/sqrt 4) (Math/round 2.5)) ; => (2 2.5 2.0 3)
(Math/abs (- (expt 2 31))) ; => 2147483648
(.compareTo "a" "b") ; => -1
(.length (new StringBuilder "abc")) ; => 3
((java-overload Math/abs "float") -0.5) ; => 0.5
(list (.indexOf "abc" #\b) (.toString (.appendCodePoint (new StringBuilder) #\a))) ; => (1 "a")
