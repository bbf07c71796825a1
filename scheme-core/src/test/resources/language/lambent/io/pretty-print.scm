(import (lambent io))
(define (pretty x width) (call-with-output-string (lambda (port) (pretty-print x port width))))
(with-output-to-string (lambda () (pretty-print '(a 'b `(,c ,@d) "e" . f)))) ; => "(a 'b `(,c ,@d) \"e\" . f)\n"
(pretty '(define (f x) (g x) (h x)) 16) ; => "(define (f x)\n  (g x)\n  (h x))\n"
(pretty '(if ready go wait) 12) ; => "(if ready\n    go\n    wait)\n"
(pretty '(1 2 3 4 5 6 7) 8) ; => "(1 2 3 4\n 5 6 7)\n"
(pretty '#((a . 1) (b . 2)) 12) ; => "#((a . 1)\n  (b . 2))\n"
(pretty '#0=(1 2 . #0#) 4) ; => "#0=(1 2 . #0#)\n"
(define-record-type point (make-point x y) point? (x x) (y y))
(pretty (make-point 1 2) 12) ; => "#<point\n  x: 1\n  y: 2>\n"
(pretty 1 0) ; error: RuntimeError: pretty-print: expected a positive width as argument 3, got 0
