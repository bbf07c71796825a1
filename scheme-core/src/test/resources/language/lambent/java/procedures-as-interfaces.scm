(import-class java.util.ArrayList java.util.Collections java.util.Comparator java.util.TreeMap)
(define names (new ArrayList '("b" "ccc" "aa")))
(.sort names (lambda (a b) (if (string<? a b) -1 1)))
(->list names) ; => ("aa" "b" "ccc")
(.sort names (.reversed (Comparator/comparing string-length)))
(->list names) ; => ("ccc" "aa" "b")
(.removeIf names (lambda (name) (member name '("b")))) ; => #t
(call/cc (lambda (return) (.forEach names return) #f)) ; => "ccc"
(.sort names (lambda (a) 0)) ; error: RuntimeError: .sort: expected a procedure of 2 arguments (a Comparator) as argument 1, got #<procedure...
(.sort names (lambda (a b) 'less)) ; error: RuntimeError: expected an exact integer as the result, got less
(define table (new TreeMap -))
(for-each (lambda (key) (.merge table key 1 +)) '(3 1 3))
(->list table) ; => ((1 . 1) (3 . 2))
(.compare (.reversed (.comparator table)) 1 3) ; => 2
