(import (srfi 2))
(define (half-of key alist)
  (and-let* ((entry (assq key alist)) (n (cdr entry)) ((even? n)) n) (/ n 2)))
(map (lambda (key) (half-of key '((a . 4) (b . 3)))) '(a b c)) ; => (2 #f #f)
(list (and-let* ()) (and-let* ((x 1))) (and-let* (((+ 1 1))))) ; => (#t 1 2)
(and-let* ((x 1 2)) x) ; error: SyntaxError: ...
