(cond-expand (no-such 1) ((and r7rs lambent (not no-such) (or no-such srfi-1)) 2) (else 3)) ; => 2
(cond-expand ((library (scheme base)) 1) (else 2)) ; => 1
(cond-expand ((library (no such)) 1) (else 2)) ; => 2
(cond-expand ((or) (if)) ((and) (define chosen 'yes)))
chosen ; => yes
(let () (cond-expand (jvm (define local 4))) local) ; => 4
(every (lambda (feature) (eval `(cond-expand (,feature #t) (else #f)))) (features)) ; => #t
(cond-expand ((xor a) 1)) ; error: SyntaxError: cond-expand: expected a feature, or a requirement with library, and, or or not, got (xor a)
