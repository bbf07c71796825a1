;;; SRFI 26: specialising parameters without currying.

;; (cut slot-or-expression ...): Returns a procedure that makes this call, with its arguments in
;; place of each <>, and any further ones in place of a final <...>.
(define-syntax cut
  (syntax-rules ()
    ((_ operator operand ...) (%cut #f () () () operator operand ...))))

;; (cute slot-or-expression ...): The same as cut, but evaluates each expression only once,
;; as the procedure is made.
(define-syntax cute
  (syntax-rules ()
    ((_ operator operand ...) (%cut #t () () () operator operand ...))))

; Walks the operands, gathering the bindings of cute, the formals, and the call.
(define-syntax %cut
  (syntax-rules (<> <...>)
    ((_ early? bindings formals call)
     (let bindings (lambda formals call)))
    ((_ early? bindings (formal ...) (part ...) <...>)
     (let bindings (lambda (formal ... . rest) (apply part ... rest))))
    ((_ early? bindings formals call <...> more ...)
     (syntax-error "<...> must be the last operand of cut or cute"))
    ((_ early? bindings (formal ...) (part ...) <> more ...)
     (%cut early? bindings (formal ... slot) (part ... slot) more ...))
    ((_ #t (binding ...) formals (part ...) expression more ...)
     (%cut #t (binding ... (value expression)) formals (part ... value) more ...))
    ((_ #f bindings formals (part ...) expression more ...)
     (%cut #f bindings formals (part ... expression) more ...))))
