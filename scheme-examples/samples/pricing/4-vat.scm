(define rates '(("DE" . 19) ("FR" . 20) ("CH" . #e8.1)))

(cond ((assoc (ref order 'country) rates) => (lambda (entry) (percent (cdr entry) total)))
      (else 0))
