(list (and) (and 1 2) (and #f (car 0))) ; => (#t 2 #f)
(list (or) (or #f 2 (car 0)) (or #f #f)) ; => (#f 2 #f)
(let ((test 5)) (or #f test)) ; => 5
(list (when 1 2 3) (unless #f 4 5)) ; => (3 5)
(unless 1 (car 0)) ; => #<unspecified>
(when 1) ; error: SyntaxError: when: expected (when test expression ...), got (when 1)
