;;; The parts of (lambent regex) that may call a procedure.

;; Returns string with the first match of pattern replaced. The replacement is a procedure from the
;; match to a string, or a template in which $1, ${1} and ${name} are groups and $$ is a dollar sign.
(define (regex-replace pattern string replacement)
  (%regex-replace 'regex-replace pattern string replacement #f))

;; The same as regex-replace, for every match.
(define (regex-replace-all pattern string replacement)
  (%regex-replace 'regex-replace-all pattern string replacement #t))

(define (%regex-replace who pattern string replacement all?)
  (cond ((not (string? string)) (%expected who "a string" string 2))
        ((string? replacement) (%regex-substitute who pattern string replacement all?))
        ((procedure? replacement)
         (let splice ((matches (%regex-find who pattern string all?)) (from 0) (pieces '()))
           (if (null? matches)
               (string-concatenate-reverse (cons (string-copy string from) pieces))
               (let* ((found (car matches))
                      (text (replacement found)))
                 (unless (string? text)
                   (%expected who "the procedure to return a string" text))
                 (splice (cdr matches)
                         (regex-end found)
                         (cons text (cons (substring string from (regex-start found)) pieces)))))))
        (else (%expected who "a string or a procedure" replacement 3))))
