;;; A plan is what a pattern becomes during expansion: a straight line of steps, each of which binds
;;; something or may fail. A step is a procedure from the code for success and the code for failure
;;; to its own code. It uses the first just once, and the second is always one small call, so the
;;; expansion grows in step with the pattern.

; The steps and the pattern variables are newest first. The form is the macro use, for errors.
(define-record-type %match-plan
  (%make-match-plan form steps variables)
  #f
  (form %match-form)
  (steps %match-steps %set-match-steps!)
  (variables %match-variables %set-match-variables!))

(define (%match-empty-plan form)
  (%make-match-plan form '() '()))

; Returns a plan with no steps, in which the variables of plan are bound already.
(define (%match-branch plan)
  (%make-match-plan (%match-form plan) '() (%match-variables plan)))

; Returns the variables that a branch of plan has added.
(define (%match-added branch plan)
  (let more ((variables (%match-variables branch)))
    (if (eq? variables (%match-variables plan))
        '()
        (cons (car variables) (more (cdr variables))))))

(define (%match-code plan success failure)
  (let wrap ((steps (%match-steps plan)) (code success))
    (if (null? steps) code (wrap (cdr steps) ((car steps) code failure)))))

(define (%match-step! plan step)
  (%set-match-steps! plan (cons step (%match-steps plan))))

(define (%match-test! plan test)
  (%match-step! plan (lambda (success failure) #`(if #,test #,success #,failure))))

(define (%match-let! plan name expression)
  (%match-step! plan (lambda (success failure) #`(let ((#,name #,expression)) #,success))))

(define (%match-temporary)
  (car (generate-temporaries '(value))))

; Evaluates an expression once, and returns the name of its value.
(define (%match-value! plan expression)
  (let ((name (%match-temporary)))
    (%match-let! plan name expression)
    name))

(define (%match-declare! plan variable)
  (%set-match-variables! plan (cons variable (%match-variables plan))))

; The first use of a variable binds it, and each later one compares with it.
(define (%match-variable! plan variable value)
  (cond ((%match-among? variable (%match-variables plan))
         (%match-test! plan #`(equal? #,variable #,value)))
        (else (%match-declare! plan variable)
              (%match-let! plan variable value))))

(define (%match-complain plan complaint part)
  (syntax-violation #f complaint (%match-form plan) part))
