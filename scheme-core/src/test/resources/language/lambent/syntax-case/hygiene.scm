(define-syntax either
  (lambda (form)
    (syntax-case form ()
      ((_) #'#f)
      ((_ first rest ...) #'(let ((t first)) (if t t (either rest ...)))))))
(let ((t 5) (if list)) (either #f t)) ; => 5
(let ((form 'outer)) (let-syntax ((m (lambda (form) #'form))) (let ((form 'inner)) (m)))) ; => outer
(either . 1) ; error: SyntaxError: either: expected a use that matches one of the macro's clauses, got (either . 1)
