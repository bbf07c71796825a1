;; The brace dialect. The reader gives [a b] as (brackets a b), and {a b} as (braces a b).
(define-library (dialects brace)
  (import (rename (scheme base) (if scheme:if) (= scheme:=))
          (scheme write)
          (dialects brace primitives))
  (export var put def if then else true false sout
          + - * / = < > <= >=
          (rename list brackets) braces head tail map filter reduce
          readFile writeFile)
  (begin
    (define true #t)
    (define false #f)

    (define-syntax var
      (syntax-rules ()
        ((_ name value) (begin (define name value) name))))

    (define-syntax put
      (syntax-rules ()
        ((_ name value) (begin (set! name value) name))))

    (define-syntax def
      (syntax-rules (braces)
        ((_ name (braces parameter ...) first rest ...)
         (begin (define (name parameter ...) first rest ...) name))))

    (define-syntax if
      (syntax-rules (then else)
        ((_ test then branch ...) (if test branch ...))
        ((_ test yes else no) (if test yes no))
        ((_ test yes no) (scheme:if (true? test) yes no))
        ((_ test yes) (if test yes #f))))

    (define-syntax then
      (syntax-rules ()
        ((_ . rest) (syntax-error "then belongs after the test of an if"))))

    (define-syntax braces
      (syntax-rules ()
        ((_ . rest) (syntax-error "braces belong around the parameters of a def"))))

    (define (= a b)
      (cond ((and (number? a) (number? b)) (scheme:= a b))
            ((and (pair? a) (pair? b)) (and (= (car a) (car b)) (= (cdr a) (cdr b))))
            (else (equal? a b))))

    (define (sout value)
      (show value)
      (newline)
      value)

    (define (show value)
      (cond ((real? value) (display (six-decimals value)))
            ((string? value) (display (string-append "\"" value "\"")))
            ((boolean? value) (display (scheme:if value "true" "false")))
            ((list? value) (show-list value))
            (else (display value))))

    (define (show-list items)
      (display "[")
      (unless (null? items)
        (show (car items))
        (for-each (lambda (item) (display " ") (show item)) (cdr items)))
      (display "]"))))
