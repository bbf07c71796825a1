(define-syntax pair
  (syntax-rules ()
    ((_ a) (syntax-error "pair: lacks a partner for" a))
    ((_ a b) (cons a b))))
(pair (+ 1 2)) ; error: SyntaxError: pair: lacks a partner for (+ 1 2)
(pair) ; error: SyntaxError: pair: expected (pair a) or (pair a b), got (pair)
