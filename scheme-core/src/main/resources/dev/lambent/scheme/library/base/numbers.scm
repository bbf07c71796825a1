;;; Numeric constants.

;; The ratio of a circle's circumference to its diameter, as an inexact number.
(define pi 3.141592653589793)
