; stopped by: MEMORY
(define-syntax hoard (lambda (form) (let grow ((all '())) (grow (cons all all)))))
(hoard)
