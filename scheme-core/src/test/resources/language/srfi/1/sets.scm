(list (lset<= eq? '(a) '(b a) '(a b c)) (lset= eq? '(a b) '(b a b)) (lset= eq? '(a) '(a b))) ; => (#t #t #f)
(list (lset-adjoin eq? '(a) 'b 'a 'c) (lset-union eq? '(a b) '(b c d))) ; => ((c b a) (d c a b))
(list (lset-intersection eq? '(a b c) '(c a) '(a)) (lset-difference eq? '(a b c) '(c) '(a))) ; => ((a) (b))
(lset-xor eq? '(a b) '(b c)) ; => (a c)
(call-with-values (lambda () (lset-diff+intersection eq? '(a b c) '(b))) list) ; => ((a c) (b))
(lset-union eq? '(a) 'b) ; error: RuntimeError: lset-union: expected a list as argument 3, got b
