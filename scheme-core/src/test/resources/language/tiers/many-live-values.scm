(define (down n a b c d e f g h i j k l m)
  (if (= n 0)
      '()
      (let ((below (down (- n 1) b c d e f g h i j k l m a)))
        (if (= n 3000) (list a b c d e f g h i j k l m (length below)) (cons (+ a m) below)))))
(down 3000 1 2 3 4 5 6 7 8 9 10 11 12 13) ; => (1 2 3 4 5 6 7 8 9 10 11 12 13 2999)
(down 3000 1 2 3 4 5 6 7.5 8 9 10 11 12 13) ; => (1 2 3 4 5 6 7.5 8 9 10 11 12 13 2999)

(define (eight a b c d e f g h) (list h g f e d c b a))
(apply eight '(1 2 3 4 5 6 7 8)) ; => (8 7 6 5 4 3 2 1)
(apply eight '(1 2 3 4 5 6 7)) ; error: RuntimeError: eight: expected 8 arguments, got 7
