;; The host binds path, status and millis. Their Java methods can be called.
(define patience (if (.startsWith path "/reports/") 10000 1000))

(cond ((>= status 500) (format "~a failed with status ~a" path status))
      ((> millis patience) (format "~a took ~a ms" path millis))
      (else #f))
