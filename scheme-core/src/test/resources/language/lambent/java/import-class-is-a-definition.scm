(define (year)
  (import-class java.time.Year)
  (.getValue (Year/of 2024)))
(year) ; => 2024
Year ; error: NameError: unbound variable Year...
(define-library (dates)
  (export LocalDate epoch-year)
  (import (scheme base) (lambent java))
  (begin
    (import-class java.time.LocalDate)
    (define-syntax epoch-year (syntax-rules () ((_) (.getYear LocalDate/EPOCH))))))
(import (dates))
(list (let ((LocalDate 0)) (epoch-year)) (ref LocalDate/MAX 'month-value)) ; => (1970 12)
