;; Symbols and association lists: infers types by unification. A type variable is an integer, and a
;; substitution is an association list.

(define signatures
  '((plus . (-> int (-> int int)))
    (zero? . (-> int bool))
    (nil . (list a))
    (null? . (-> (list a) bool))
    (cons . (-> a (-> (list a) (list a))))
    (head . (-> (list a) a))
    (tail . (-> (list a) (list a)))
    (pair . (-> a (-> b (product a b))))
    (fix . (-> (-> a a) a))))

(define terms
  '#((fix (fn map (fn f (fn xs (if (null? xs) nil (cons (f (head xs)) (map f (tail xs))))))))
     (fix (fn fold (fn f (fn z (fn xs (if (null? xs) z (fold f (f z (head xs)) (tail xs))))))))
     (fix (fn zip (fn xs (fn ys (if (null? xs) nil (cons (pair (head xs) (head ys))
                                                         (zip (tail xs) (tail ys))))))))
     (fn f (fn g (fn x (pair (f x (g x)) (if (zero? x) (plus x 1) 0)))))))

(define last-variable 0)

(define (fresh)
  (set! last-variable (+ last-variable 1))
  last-variable)

(define (instantiate signature)
  (let* ((a (fresh))
         (renaming `((a . ,a) (b . ,(fresh)))))
    (let copy ((type signature))
      (cond ((pair? type) (cons (car type) (map copy (cdr type))))
            ((assq type renaming) => cdr)
            (else type)))))

(define (resolve type known)
  (let ((entry (and (number? type) (assv type known))))
    (if entry (resolve (cdr entry) known) type)))

(define (unify left right known)
  (let ((a (resolve left known))
        (b (resolve right known)))
    (cond ((eqv? a b) known)
          ((number? a) (cons (cons a b) known))
          ((number? b) (cons (cons b a) known))
          ((and (pair? a) (pair? b)) (unify (cdr a) (cdr b) (unify (car a) (car b) known)))
          (else (error "types differ" a b)))))

;; Extends the substitution so that the term has the type.
(define (infer term type scope known)
  (cond ((number? term) (unify type 'int known))
        ((symbol? term)
         (unify type
                (cond ((assq term scope) => cdr)
                      (else (instantiate (cdr (assq term signatures)))))
                known))
        ((eq? (car term) 'fn)
         (let* ((from (fresh)) (to (fresh)))
           (infer (caddr term) to `((,(cadr term) . ,from) ,@scope) (unify type `(-> ,from ,to) known))))
        ((eq? (car term) 'if)
         (infer (cadddr term) type scope
                (infer (caddr term) type scope (infer (cadr term) 'bool scope known))))
        ((pair? (cddr term))
         (infer `((,(car term) ,(cadr term)) ,@(cddr term)) type scope known))
        (else
         (let ((argument (fresh)))
           (infer (cadr term) argument scope (infer (car term) `(-> ,argument ,type) scope known))))))

(define (fingerprint type known)
  (let ((type (resolve type known)))
    (cond ((pair? type) (mix (fingerprint (cdr type) known) (fingerprint (car type) known)))
          ((symbol? type) (length (memq type '(-> int bool list product))))
          ((null? type) 7)
          (else type))))

(define (run size)
  (checksum-of size
               (lambda (i)
                 (set! last-variable 0)
                 (fingerprint 0 (infer (vector-ref terms (remainder i 4)) 0 '() '())))))
