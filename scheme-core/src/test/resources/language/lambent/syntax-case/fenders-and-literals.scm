(define-syntax kind
  (lambda (form)
    (syntax-case form (else)
      (alone (identifier? #'alone) #''bare)
      ((_ else) #''else)
      ((_ x) (identifier? #'x) #''name)
      ((_ x ...) (length #'(x ...))))))
(list kind (kind else) (kind a) (kind 1 2 3)) ; => (bare else name 3)
