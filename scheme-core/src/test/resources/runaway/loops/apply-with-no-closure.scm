; stopped by: TIME, STEPS
(define arguments (list apply #f))
(set-car! (cdr arguments) arguments)
(apply apply arguments)
