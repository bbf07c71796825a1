; Every init is evaluated before any variable is assigned.
(let ((again #f))
  (letrec ((a (+ 1 1)) (b (call/cc (lambda (k) (set! again k) 1))))
    (cond ((= b 1) (set! a 'changed) (again 2))
          (else (list a b))))) ; => (2 2)
; The variable is the same location on each entry.
(let ((again #f) (peek #f))
  (letrec ((a (call/cc (lambda (k) (set! again k) 1))))
    (cond (peek (peek))
          (else (set! peek (lambda () a)) (again 2))))) ; => 2
(letrec ((a (+ 1 1)) (b (+ a 1))) b) ; => 3
(letrec ((a (+ b 1)) (b (+ 1 1))) a) ; error: NameError: variable b is used before it has its value
