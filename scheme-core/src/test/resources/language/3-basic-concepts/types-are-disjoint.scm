(define-record-type thing (make-thing) thing?)
(define predicates
  (list boolean? bytevector? char? eof-object? null? number? pair? port? procedure? string? symbol?
        vector? thing?))
(define samples
  (list #f #u8() #\a (eof-object) '() 0 '(1) (open-input-string "") car "" 'a #() (make-thing)))
(map (lambda (sample) (list-index (lambda (is?) (is? sample)) predicates)) samples) ; => (0 1 2 3 4 5 6 7 8 9 10 11 12)
(every (lambda (sample) (= 1 (count (lambda (is?) (is? sample)) predicates))) samples) ; => #t
(filter not samples) ; => (#f)
