;;; The forms of (lambent match).

;; (match expression (pattern [(=> next)] body ...) ...): Evaluates the body of the first clause
;; whose pattern matches the value. A body may end by calling next, to try the later clauses.
(define-syntax match
  (lambda (form)
    (syntax-case form ()
      ((_ expression clause ...)
       #`(let ((value expression)) #,(%match-clauses form #'(clause ...) #'value)))
      (_ (%match-malformed form "expression (pattern body ...) ...")))))

;; (match-lambda clause ...): Returns a procedure that matches its one argument, as match does.
(define-syntax match-lambda
  (lambda (form)
    (syntax-case form ()
      ((_ clause ...) #`(lambda (value) #,(%match-clauses form #'(clause ...) #'value)))
      (_ (%match-malformed form "(pattern body ...) ...")))))

;; (match-lambda* clause ...): Returns a procedure that matches the list of its arguments.
(define-syntax match-lambda*
  (lambda (form)
    (syntax-case form ()
      ((_ clause ...) #`(lambda value #,(%match-clauses form #'(clause ...) #'value)))
      (_ (%match-malformed form "(pattern body ...) ...")))))

;; (match-let [name] ((pattern init) ...) body ...): Like let, with patterns in place of variables.
(define-syntax match-let
  (lambda (form)
    (syntax-case form ()
      ((_ ((pattern init) ...) body more ...)
       (with-syntax (((value ...) (generate-temporaries #'(init ...))))
         #`(let ((value init) ...)
             #,(%match-each form #'(pattern ...) #'(value ...) #'(let () body more ...)))))
      ((_ name ((pattern init) ...) body more ...)
       (identifier? #'name)
       (with-syntax (((value ...) (generate-temporaries #'(init ...))))
         #`(let name ((value init) ...)
             #,(%match-each form #'(pattern ...) #'(value ...) #'(let () body more ...)))))
      (_ (%match-malformed form "[name] ((pattern init) ...) body ...")))))

;; (match-let* ((pattern init) ...) body ...): Like let*, with patterns in place of variables.
(define-syntax match-let*
  (lambda (form)
    (syntax-case form ()
      ((_ ((pattern init) ...) body more ...)
       (fold-right (lambda (one expression inner)
                     #`(let ((value #,expression))
                         #,(%match-each form (list one) (list #'value) inner)))
                   #'(let () body more ...)
                   #'(pattern ...)
                   #'(init ...)))
      (_ (%match-malformed form "((pattern init) ...) body ...")))))

(define (%match-keyword form)
  (symbol->string (syntax->datum (syntax-case form () ((keyword . _) #'keyword) (_ form)))))

(define (%match-malformed form operands)
  (syntax-violation #f (string-append "expected (" (%match-keyword form) " " operands ")") form))

(define (%match-failure form value)
  #`(error #,(string-append (%match-keyword form) ": no pattern matches") #,value))

; Each clause is a block that calls the next if it fails. They stand side by side, so none sees the
; variables of another.
(define (%match-clauses form clauses value)
  (let ((labels (generate-temporaries (cons 'none clauses))))
    (with-syntax (((label ...) labels)
                  ((code ...)
                   (append (map (lambda (clause next) (%match-clause form clause value next))
                                clauses
                                (cdr labels))
                           (list (%match-failure form value)))))
      #`(letrec ((label (%block () code)) ...) (#,(car labels))))))

(define (%match-clause form clause value next)
  (define (attempt pattern body)
    (let ((plan (%match-empty-plan form)))
      (%match-pattern! plan pattern value)
      (%match-code plan body #`(#,next))))
  (define (malformed)
    (syntax-violation #f "expected a clause (pattern [(=> next)] body ...)" form clause))
  (syntax-case clause ()
    ((pattern (arrow . names) . body)
     (eq? (%match-word #'arrow) '=>)
     (syntax-case #'(names body) ()
       (((name) (first more ...))
        (identifier? #'name)
        (attempt #'pattern #`(let ((name #,next)) first more ...)))
       (_ (malformed))))
    ((pattern body more ...) (attempt #'pattern #'(let () body more ...)))
    (_ (malformed))))

; Returns code that runs body if each value matches its pattern.
(define (%match-each form patterns values body)
  (let next ((earlier (%match-empty-plan form)) (patterns patterns) (values values))
    (if (null? patterns)
        body
        (let ((plan (%match-branch earlier)))
          (%match-pattern! plan (car patterns) (car values))
          #`(let ((fail (%block () #,(%match-failure form (car values)))))
              #,(%match-code plan (next plan (cdr patterns) (cdr values)) #'(fail)))))))
