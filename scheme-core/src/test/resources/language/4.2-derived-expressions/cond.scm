(cond (#f 1) ((+ 1 1)) (else 3)) ; => 2
(cond ((assv 'b '((a 1) (b 2))) => cadr) (else #f)) ; => 2
(cond (#f 1) (else 2 3)) ; => 3
(cond (#f 1)) ; => #<unspecified>
(let ((else #f)) (cond (else 1) (#t 2))) ; => 2
(let ((=> #f)) (cond (#t => 'plain))) ; => plain
(cond (else 1) (#t 2)) ; error: SyntaxError: cond: the else clause must be the last
(cond (else)) ; error: SyntaxError: cond: expected a clause (else expression ...), got (else)
(cond 1) ; error: SyntaxError: cond: expected a clause (test expression ...), got 1
(cond (1 =>)) ; error: SyntaxError: cond: expected one receiver after =>, got (1 =>)
