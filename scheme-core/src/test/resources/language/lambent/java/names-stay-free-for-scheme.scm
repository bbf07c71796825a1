(define (early) (list (.later) (Vec/add) String))
(define (.later) 'dot)
(define (Vec/add) 'slash)
(define String 'class)
(early) ; => (dot slash class)
(let ((.length 1) (Math/abs 2)) (list .length Math/abs)) ; => (1 2)
(define Point 'record)
(define (x) (Point/x))
(define (Point/x) 3)
(x) ; => 3
Unknown/name ; error: NameError: unbound variable Unknown/name...
