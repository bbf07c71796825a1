(list (if 0 'yes 'no) (if '() 'yes 'no) (if #f 'yes 'no)) ; => (yes yes no)
(if #f #f) ; => #<unspecified>
(if) ; error: SyntaxError: if: expected (if test consequent [alternative]), got (if)
(if 1 2 3 4) ; error: SyntaxError: if: expected (if test consequent [alternative]), got (if 1 2 3 4)
