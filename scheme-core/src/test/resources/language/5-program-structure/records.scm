(define-record-type <point> (make-point y x) point? (x point-x set-point-x!) (y point-y))
(define p (make-point 1 2))
(set-point-x! p 5)
(list (point? p) (point? 1) (point-x p) (point-y p)) ; => (#t #f 5 1)
(define (fresh) (define-record-type thing (thing) thing?) (cons (thing) thing?))
((cdr (fresh)) (car (fresh))) ; => #f
(define-record-type node node #f (value node-value) next)
(node-value (node 1 2)) ; => 1
(point-x 1) ; error: RuntimeError: point-x: expected a record of type point as argument 1, got 1
(define-record-type r (make-r a) r? (b r-b)) ; error: SyntaxError: define-record-type: a is not a field of r
(define-record-type r (make-r) r? (b r-b) (b r-c)) ; error: SyntaxError: define-record-type: the field b is declared twice
(define-record-type r (make-r) r? (a b c d)) ; error: SyntaxError: define-record-type: expected a field (name accessor [modifier]), got (a b c d)
