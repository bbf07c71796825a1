(define-syntax def-tagger
  (syntax-rules ()
    ((_ name tag) (define-syntax name (syntax-rules () ((_ x (... ...)) '((tag x) (... ...))))))))
(def-tagger mark m)
(mark 1 2) ; => ((m 1) (m 2))
(let () (def-tagger local x) (local 1)) ; => ((x 1))
(define-syntax constant-rules (syntax-rules () ((_ value) (syntax-rules () ((_) value)))))
(define-syntax seven (constant-rules 7))
(seven) ; => 7
(define-syntax whether if)
(whether #f 1 2) ; => 2
