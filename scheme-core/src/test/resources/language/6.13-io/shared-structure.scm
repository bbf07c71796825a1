(define (text print x) (let ((p (open-output-string))) (print x p) (get-output-string p)))
(define x (list 1 "s"))
(text write (list x x)) ; => "((1 \"s\") (1 \"s\"))"
(text write-simple (vector x x)) ; => "#((1 \"s\") (1 \"s\"))"
(text write-shared (list x (cdr x) x)) ; => "(#0=(1 . #1=(\"s\")) #1# #0#)"
(set-cdr! (cdr x) x)
(text display x) ; => "#0=(1 s . #0#)"
(list x x) ; => (#0=(1 "s" . #0#) #0#)
(define-record-type node (make-node next) node? (next next set-next!))
(let ((n (make-node #f))) (set-next! n (list n)) n) ; => #0=#<node next: (#0#)>
(let* ((l (list 1)) (e (guard (e (#t e)) (error "in" l)))) (set-car! l e) e) ; => #0=#<error in (#0#)>
(vector-ref x 0) ; error: RuntimeError: vector-ref: expected a vector as argument 1, got #0=(1 "s" . #0#)

;; A cycle that is written reads back as an equal one.
(let ((v (vector 'a #f)))
  (vector-set! v 1 v)
  (equal? v (read (open-input-string (text write v))))) ; => #t
