; stopped by: TIME, STEPS
(let ((again #f))
  (dynamic-wind list
                (lambda () (call/cc (lambda (k) (set! again k))) (exit))
                (lambda () (again #f))))
