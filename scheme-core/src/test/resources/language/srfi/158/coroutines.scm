(import (srfi 158))
(define (leaves tree)
  (make-coroutine-generator
   (lambda (yield)
     (let walk ((tree tree))
       (if (list? tree) (for-each walk tree) (yield tree))))))
(generator->list (gmap cons (leaves '((1) (2 (3)))) (leaves '(a (b c) d)))) ; => ((1 . a) (2 . b) (3 . c))
(define g (make-for-each-generator vector-for-each #(1)))
(let* ((a (g)) (b (g)) (c (g))) (list a (eof-object? b) (eof-object? c))) ; => (1 #t #t)
