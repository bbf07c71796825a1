;;; SRFI 2: an and with local bindings.

;; (and-let* (clause ...) body ...): Evaluates the clauses in order until one gives #f, and if none
;; does, the body. A clause is (variable expression), (expression) or a variable.
(define-syntax and-let*
  (syntax-rules ()
    ((_ ()) #t)
    ((_ () body ...) (let () body ...))
    ((_ ((variable expression))) expression)
    ((_ ((expression))) expression)
    ((_ ((variable expression) clause ...) body ...)
     (let ((variable expression)) (and variable (and-let* (clause ...) body ...))))
    ((_ ((expression) clause ...) body ...)
     (and expression (and-let* (clause ...) body ...)))
    ((_ ((part ...) clause ...) body ...)
     (syntax-error "and-let*: expected (variable expression), (expression) or a variable, got"
                   (part ...)))
    ((_ (variable clause ...) body ...)
     (and-let* ((variable variable) clause ...) body ...))))
