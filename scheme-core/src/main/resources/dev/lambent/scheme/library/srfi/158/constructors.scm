;;; SRFI 158: making generators.

;; Returns a generator of the objects.
(define (generator . objects) (list->generator objects))

;; Returns a generator that repeats the objects for ever.
(define (circular-generator object . more)
  (let ((rest '()))
    (lambda ()
      (let ((pair (if (null? rest) (cons object more) rest)))
        (set! rest (cdr pair))
        (car pair)))))

;; (make-iota-generator count [start [step]]): Returns a generator of count numbers, from start or
;; 0, by step or 1.
(define make-iota-generator
  (case-lambda
    ((count) (make-iota-generator count 0 1))
    ((count start) (make-iota-generator count start 1))
    ((count start step)
     (unless (and (integer? count) (>= count 0))
       (%expected 'make-iota-generator "a non-negative integer" count 1))
     (%check-arguments 'make-iota-generator number? "a number" (list start step) 2)
     (%index-generator 0 count (lambda (index) (+ start (* index step)))))))

;; (make-range-generator start [end [step]]): Returns a generator that counts from start, by step or
;; 1, while the number is less than end, or for ever.
(define make-range-generator
  (case-lambda
    ((start)
     (%check-argument make-range-generator number? "a number" start 1)
     (%range-generator start #f 1))
    ((start end) (make-range-generator start end 1))
    ((start end step)
     (%check-arguments 'make-range-generator real? "a real number" (list start end step) 1)
     (%range-generator (if (exact? step) start (inexact start)) end step))))

(define (%range-generator next end step)
  (lambda ()
    (let ((n next))
      (cond ((or (not end) (< n end))
             (set! next (+ n step))
             n)
            (else (eof-object))))))

; Returns a generator of what element gives for each index from start up to end.
(define (%index-generator start end element)
  (lambda ()
    (let ((index start))
      (cond ((< index end)
             (set! start (+ index 1))
             (element index))
            (else (eof-object))))))

;; Returns a generator of the values that procedure passes to its argument, yield. Procedure runs
;; only while the generator is being called, and waits inside yield between calls.
(define (make-coroutine-generator procedure)
  (%check-procedure make-coroutine-generator procedure 1)
  (let ((return #f) (resume #f))
    (define (yield value)
      (call-with-current-continuation
       (lambda (here)
         (set! resume here)
         (return value))))
    (set! resume
          (lambda (ignored)
            (procedure yield)
            (set! resume #f)
            (return (eof-object))))
    (lambda ()
      (if resume
          (call-with-current-continuation
           (lambda (caller)
             (set! return caller)
             (resume (if #f #f))))
          (eof-object)))))

;; Returns a generator of the elements of list.
(define (list->generator list)
  (unless (or (pair? list) (null? list)) (%expected 'list->generator "a list" list 1))
  (lambda ()
    (let ((rest list))
      (cond ((pair? rest)
             (set! list (cdr rest))
             (car rest))
            ((null? rest) (eof-object))
            (else (%expected 'list->generator "() at the end of the list" rest))))))

;; (vector->generator vector [start [end]]): Returns a generator of the elements of vector.
(define (vector->generator vector . bounds)
  (%let-range vector->generator (start end) (%vector-length vector->generator vector 1) bounds
    (%index-generator start end (lambda (index) (vector-ref vector index)))))

;; (reverse-vector->generator vector [start [end]]): Returns a generator of the elements of vector,
;; the last first.
(define (reverse-vector->generator vector . bounds)
  (let ((size (%vector-length reverse-vector->generator vector 1)))
    (%let-range reverse-vector->generator (start end) size bounds
      (%index-generator 0 (- end start) (lambda (count) (vector-ref vector (- end count 1)))))))

;; (string->generator string [start [end]]): Returns a generator of the characters of string.
(define (string->generator string . bounds)
  (%let-range string->generator (start end) (%string-length string->generator string 1) bounds
    (%index-generator start end (lambda (index) (string-ref string index)))))

;; (bytevector->generator bytevector [start [end]]): Returns a generator of the bytes of bytevector.
(define (bytevector->generator bytevector . bounds)
  (%check-argument bytevector->generator bytevector? "a bytevector" bytevector 1)
  (%let-range bytevector->generator (start end) (bytevector-length bytevector) bounds
    (%index-generator start end (lambda (index) (bytevector-u8-ref bytevector index)))))

;; Returns a generator of the elements that (for-each procedure collection) passes to procedure.
(define (make-for-each-generator for-each collection)
  (%check-procedure make-for-each-generator for-each 1)
  (make-coroutine-generator (lambda (yield) (for-each yield collection))))

;; Returns a generator of what mapper gives for seed and its successors, until stop? holds for one.
(define (make-unfold-generator stop? mapper successor seed)
  (%check-arguments 'make-unfold-generator procedure? "a procedure" (list stop? mapper successor) 1)
  (%generator-until-end
   (lambda ()
     (if (stop? seed)
         (eof-object)
         (let ((item (mapper seed)))
           (set! seed (successor seed))
           item)))))

; Returns a generator that never calls next again once that has given an end-of-file object.
(define (%generator-until-end next)
  (lambda ()
    (let ((item (next)))
      (when (eof-object? item) (set! next eof-object))
      item)))
