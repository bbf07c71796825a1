;;; SRFI 158: accumulators.

;; Returns an accumulator whose state starts as seed, and becomes (combine object state) for each
;; object. Its result is (finish state).
(define (make-accumulator combine seed finish)
  (%check-procedure make-accumulator combine 1)
  (%check-procedure make-accumulator finish 3)
  (lambda (object)
    (if (eof-object? object)
        (finish seed)
        (set! seed (combine object seed)))))

; The same, for an accumulator made by who that takes only objects of one kind.
(define (%checking-accumulator who valid? noun combine seed finish)
  (make-accumulator (lambda (object state)
                      (if (valid? object) (combine object state) (%expected who noun object)))
                    seed
                    finish))

(define (%accumulator-byte? object)
  (and (exact-integer? object) (<= 0 object 255)))

;; Returns an accumulator that counts its objects.
(define (count-accumulator) (make-accumulator (lambda (object count) (+ count 1)) 0 values))

;; Returns an accumulator that makes a list of its objects.
(define (list-accumulator) (make-accumulator cons '() reverse))

;; Returns an accumulator that makes a list of its objects, the last first.
(define (reverse-list-accumulator) (make-accumulator cons '() values))

;; Returns an accumulator that makes a vector of its objects.
(define (vector-accumulator) (make-accumulator cons '() reverse-list->vector))

;; Returns an accumulator that makes a vector of its objects, the last first.
(define (reverse-vector-accumulator) (make-accumulator cons '() list->vector))

;; Returns an accumulator that stores its objects in vector from index at on, and returns vector.
(define (vector-accumulator! vector at)
  (let* ((size (%vector-length vector-accumulator! vector 1))
         (end (%range-end 'vector-accumulator! size (list at))))
    (make-accumulator (lambda (object index)
                        (when (= index end) (error "vector-accumulator!: the vector is full"))
                        (vector-set! vector index object)
                        (+ index 1))
                      at
                      (lambda (index) vector))))

;; Returns an accumulator that makes a string of its characters.
(define (string-accumulator)
  (%checking-accumulator 'string-accumulator char? "a character"
                         cons '() (lambda (chars) (list->string (reverse chars)))))

;; Returns an accumulator that makes a bytevector of its bytes.
(define (bytevector-accumulator)
  (%checking-accumulator 'bytevector-accumulator %accumulator-byte? "a byte"
                         cons '() (lambda (bytes) (apply bytevector (reverse bytes)))))

;; Returns an accumulator that stores its bytes in bytevector from index at on, and returns
;; bytevector.
(define (bytevector-accumulator! bytevector at)
  (%check-argument bytevector-accumulator! bytevector? "a bytevector" bytevector 1)
  (let ((end (%range-end 'bytevector-accumulator! (bytevector-length bytevector) (list at))))
    (%checking-accumulator
     'bytevector-accumulator! %accumulator-byte? "a byte"
     (lambda (byte index)
       (when (= index end) (error "bytevector-accumulator!: the bytevector is full"))
       (bytevector-u8-set! bytevector index byte)
       (+ index 1))
     at
     (lambda (index) bytevector))))

;; Returns an accumulator that adds its numbers.
(define (sum-accumulator) (%checking-accumulator 'sum-accumulator number? "a number" + 0 values))

;; Returns an accumulator that multiplies its numbers.
(define (product-accumulator)
  (%checking-accumulator 'product-accumulator number? "a number" * 1 values))
