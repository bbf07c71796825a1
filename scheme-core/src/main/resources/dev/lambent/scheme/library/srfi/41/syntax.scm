;;; SRFI 41: the derived forms.

;; (define-stream (name . formals) body ...): Defines a procedure as stream-lambda makes it.
(define-syntax define-stream
  (syntax-rules ()
    ((_ (name . formals) body1 body ...) (define name (stream-lambda formals body1 body ...)))))

;; (stream element ...): Returns a stream of the elements, each evaluated when it is first needed.
(define-syntax stream
  (syntax-rules ()
    ((_) stream-null)
    ((_ element more ...) (%stream-prepend-delayed element (stream more ...)))))

;; (stream-let name ((variable value) ...) body ...): A named let whose body gives a stream, and is
;; evaluated only when that stream is needed.
(define-syntax stream-let
  (syntax-rules ()
    ((_ name ((variable value) ...) body1 body ...)
     ((letrec ((name (stream-lambda (variable ...) body1 body ...))) name) value ...))))

;; (stream-match stream (pattern [fender] expression) ...): Evaluates the expression of the first
;; clause whose pattern fits the stream and whose fender holds. A pattern is like the formals of a
;; lambda, with _ for a part that is not bound.
(define-syntax stream-match
  (syntax-rules ()
    ((_ expression clause ...)
     (let ((subject (%stream-result 'stream-match expression)))
       (%stream-match-clauses subject clause ...)))))

(define-syntax %stream-match-clauses
  (syntax-rules ()
    ((_ subject) (%stream-complain 'stream-match "no pattern fits the stream"))
    ((_ subject (pattern result) clause ...)
     (%stream-match-clauses subject (pattern #t result) clause ...))
    ((_ subject (pattern fender result) clause ...)
     (let ((otherwise (lambda () (%stream-match-clauses subject clause ...))))
       (%stream-match-pattern subject pattern () (if fender result (otherwise)) (otherwise))))))

; The bindings wait until the whole shape is known to fit, so a misfit forces no element.
(define-syntax %stream-match-pattern
  (syntax-rules (_)
    ((form subject () bindings success failure)
     (if (%stream-force subject) failure (let bindings success)))
    ((form subject (_ . more) bindings success failure)
     (let ((cell (%stream-force subject)))
       (if cell (%stream-match-pattern (%stream-rest cell) more bindings success failure) failure)))
    ((form subject (variable . more) (binding ...) success failure)
     (let ((cell (%stream-force subject)))
       (if cell
           (%stream-match-pattern
            (%stream-rest cell) more (binding ... (variable (%stream-first cell))) success failure)
           failure)))
    ((form subject _ bindings success failure)
     (let bindings success))
    ((form subject variable (binding ...) success failure)
     (let (binding ... (variable subject)) success))))

;; (stream-of expression clause ...): Returns a stream of the values of the expression. A clause is
;; a loop (variable in stream), a binding (variable is value), or a test.
(define-syntax stream-of
  (syntax-rules ()
    ((_ expression clause ...) (%stream-of expression stream-null clause ...))))

; Gives the elements that the clauses make, followed by the stream rest.
(define-syntax %stream-of
  (syntax-rules (in is)
    ((_ expression rest) (%stream-prepend-delayed expression rest))
    ((_ expression rest (variable in source) clause ...)
     (let loop ((remaining (%stream-result 'stream-of source)))
       (%stream-delay
        (let ((cell (%stream-force remaining)))
          (if cell
              (let ((variable (%stream-first cell))
                    (later (loop (%stream-rest cell))))
                (%stream-of expression later clause ...))
              rest)))))
    ((_ expression rest (variable is value) clause ...)
     (let ((variable value)) (%stream-of expression rest clause ...)))
    ((_ expression rest test clause ...)
     (if test (%stream-of expression rest clause ...) rest))))
