;; Continuations that are entered again: a pipeline of tasks that talk over channels of one slot.

(define ready '())
(define arriving '())

(define (schedule! thunk) (set! arriving (cons thunk arriving)))

(define (run-next-task)
  (when (null? ready)
    (set! ready (reverse arriving))
    (set! arriving '()))
  (let ((task (car ready)))
    (set! ready (cdr ready))
    (task)))

(define (yield)
  (call/cc (lambda (resume)
             (schedule! (lambda () (resume #f)))
             (run-next-task))))

(define (make-channel) (vector #f))

(define (send! channel value)
  (do () ((not (vector-ref channel 0))) (yield))
  (vector-set! channel 0 value))

(define (take! channel)
  (do () ((vector-ref channel 0)) (yield))
  (let ((value (vector-ref channel 0)))
    (vector-set! channel 0 #f)
    value))

(define (spawn-forever! step)
  (schedule! (lambda () (do () (#f) (step)))))

(define (leaves-of tree)
  (let ((output (make-channel)))
    (spawn-forever! (lambda ()
                      (let walk ((tree tree))
                        (if (list? tree) (for-each walk tree) (send! output tree)))))
    output))

(define (running-sums input)
  (let ((output (make-channel))
        (sum 0))
    (spawn-forever! (lambda ()
                      (let ((value (take! input)))
                        (set! sum (remainder (+ sum value) 9973))
                        (send! output sum))))
    output))

(define (run size)
  (let ((output (running-sums (running-sums (running-sums (leaves-of '((1 (2 3)) ((4) 5 (6 (7 8))) 9)))))))
    (checksum-of size (lambda (i) (take! output)))))
