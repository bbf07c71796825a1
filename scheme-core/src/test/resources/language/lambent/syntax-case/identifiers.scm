(define-syntax compare
  (lambda (form)
    (syntax-case form ()
      ((_ a b) #`(list #,(free-identifier=? #'a #'b) #,(bound-identifier=? #'a #'b))))))
(define-syntax with-car (syntax-rules () ((_ x) (compare x car))))
(list (compare car car) (with-car car) (let ((car 1)) (with-car car))) ; => ((#t #t) (#t #f) (#f #f))
(define-syntax assign!
  (lambda (form)
    (syntax-case form ()
      ((_ (name value) ...)
       (with-syntax (((t ...) (generate-temporaries #'(name ...))))
         #'(let ((t value) ...) (set! name t) ...))))))
(let ((a 1) (b 2)) (assign! (a b) (b a)) (list a b)) ; => (2 1)
