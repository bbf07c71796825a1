(define trail '())
(define (wrap in out thunk)
  (dynamic-wind (lambda () (set! trail (cons in trail))) thunk (lambda () (set! trail (cons out trail)))))
(define (take-trail!) (let ((all (reverse trail))) (set! trail '()) all))

(call-with-values (lambda () (wrap 'a 'A (lambda () (values 1 2)))) list) ; => (1 2)
(take-trail!) ; => (a A)

(let ((k #f))
  (let ((v (wrap 'a 'A (lambda () (wrap 'b 'B (lambda () (call/cc (lambda (c) (set! k c) 1))))))))
    (set! trail (cons v trail))
    (if (= v 1) (k 2) (take-trail!)))) ; => (a b B A 1 a b B A 2)

;; A jump between two branches leaves the common part alone.
(let ((k #f))
  (wrap 'a 'A (lambda ()
                (when (wrap 'b 'B (lambda () (call/cc (lambda (c) (set! k c) #t))))
                  (wrap 'c 'C (lambda () (k #f))))))
  (take-trail!)) ; => (a b B c C b B A)

(wrap 'a 'A (lambda () (error "failed:" 1 "two"))) ; error: RuntimeError: failed: 1 "two"
(take-trail!) ; => (a A)
(dynamic-wind list 2 list) ; error: RuntimeError: dynamic-wind: expected a procedure as argument 2, got 2
