(import-class java.util.ArrayList)
(.lenght "abc") ; error: RuntimeError: .lenght: java.lang.String has no method lenght (did you mean length?)
(.length) ; error: RuntimeError: .length: expected at least 1 argument, got 0
(.length java-null) ; error: RuntimeError: .length: expected an object as argument 1, got #<java-null>
(.charAt "abc") ; error: RuntimeError: .charAt: got 0 arguments for charAt(int)
(.charAt "abc" 1/2) ; error: RuntimeError: .charAt: expected an exact integer as argument 1, got 1/2
(Math/abs "x") ; error: RuntimeError: Math/abs: the arguments ("x") fit none of abs(double), abs(float), abs(int), abs(long)
Math/PIE ; error: RuntimeError: Math/PIE: java.lang.Math has no static member PIE (did you mean PI?)
(import-class java.util.Nothing) ; error: RuntimeError: import-class: no class is named java.util.Nothing
(import-class "java.util.List") ; error: SyntaxError: import-class: expected the name of a class...
(new java.util.List) ; error: RuntimeError: new: java.util.List has no public constructor
(new 5) ; error: RuntimeError: new: expected a class or its name as argument 1, got 5
(new "") ; error: RuntimeError: new: no class is named...
(new "a..B.") ; error: RuntimeError: new: no class is named a..B.
(instance? 1 2) ; error: RuntimeError: instance?: expected a class or its name as argument 2, got 2
(->list 5) ; error: RuntimeError: ->list: expected an Iterable, an Iterator, a Stream, a Map or an array as argument 1, got 5
(ref (new ArrayList) 0) ; error: RuntimeError: ref: index 0 is out of range for length 0
(ref 5 0) ; error: RuntimeError: ref: expected a list, an array or a map as argument 1, got 5
(ref "text" '()) ; error: RuntimeError: ref: expected a name or an index as argument 2, got ()
(java-overload car) ; error: RuntimeError: java-overload: expected a Java method as argument 1, got #<procedure car>
