(define-syntax grow
  (syntax-rules ()
    ((_ () all) (list (quote (left . all)) (quote (right . all)) (quote all)))
    ((_ (x . more) all) (grow more (x . all)))))
(grow (1 2 3 4 5) ()) ; => ((left 5 4 3 2 1) (right 5 4 3 2 1) (5 4 3 2 1))
