;; Free from 150. The prefix #e makes a decimal exact.
(cond ((>= total 150) 0)
      ((equal? (ref order 'country) "DE") #e4.90)
      (else #e12.50))
