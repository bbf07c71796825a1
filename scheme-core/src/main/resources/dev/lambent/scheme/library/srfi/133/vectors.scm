;;; SRFI 133: the procedures that call procedures. With several vectors, each covers the indices
;;; of the shortest.

; Calls procedure with count indices, from first in steps of step, and with the seeds that its last
; call returned. Folds (combine index element state) over the elements that it makes.
(define (%unfold-indices who procedure first step count seeds combine initial)
  (%require-procedure who procedure 1)
  (let loop ((index first) (count count) (seeds seeds) (state initial))
    (if (= count 0)
        state
        (let ((results (call-with-values (lambda () (apply procedure index seeds)) list)))
          (when (null? results) (%expected who "at least one value from the procedure" results))
          (loop (+ index step) (- count 1) (cdr results) (combine index (car results) state))))))

(define (%unfold-reversed who procedure first step count seeds)
  (%unfold-indices who procedure first step count seeds
                   (lambda (index element elements) (cons element elements))
                   '()))

(define (%unfold-into! who procedure vector first step count seeds)
  (%unfold-indices who procedure first step count seeds
                   (lambda (index element nothing) (vector-set! vector index element))
                   (if #f #f)))

;; Returns a vector of length elements. From left to right, (procedure index seed ...) returns each
;; element and then the next seeds.
(define (vector-unfold procedure length . seeds)
  (%check-count vector-unfold length 2)
  (reverse-list->vector (%unfold-reversed 'vector-unfold procedure 0 1 length seeds)))

;; Makes a vector as vector-unfold does, but from right to left.
(define (vector-unfold-right procedure length . seeds)
  (%check-count vector-unfold-right length 2)
  (list->vector (%unfold-reversed 'vector-unfold-right procedure (- length 1) -1 length seeds)))

;; Fills vector from start up to end as vector-unfold would.
(define (vector-unfold! procedure vector start end . seeds)
  (%range-end 'vector-unfold! (%vector-length vector-unfold! vector 2) (list start end))
  (%unfold-into! 'vector-unfold! procedure vector start 1 (- end start) seeds))

;; Fills vector from start up to end as vector-unfold-right would.
(define (vector-unfold-right! procedure vector start end . seeds)
  (%range-end 'vector-unfold-right! (%vector-length vector-unfold-right! vector 2) (list start end))
  (%unfold-into! 'vector-unfold-right! procedure vector (- end 1) -1 (- end start) seeds))

; Gives scan the range of indices, and a procedure that calls procedure on the elements at one.
(define (%scan-vectors who scan procedure vector more)
  (%require-procedure who procedure 1)
  (let ((vectors (cons vector more)))
    (scan (if (null? more)
              (lambda (i) (procedure (vector-ref vector i)))
              (lambda (i) (apply procedure (%elements-at vector-ref vectors i))))
          0
          (%shortest-vector who vectors 2))))

;; Returns whether the vectors have one length, and same? is true of each element of a vector and
;; the element at that index of the next.
(define (vector= same? . vectors)
  (%check-procedure vector= same? 1)
  (%shortest-vector 'vector= vectors 2)
  (%chain? (lambda (a b) (and (= (vector-length a) (vector-length b)) (vector-every same? a b)))
           vectors))

(define (%vector-fold who fold-indices combine initial vector more)
  (%require-procedure who combine 1)
  (let ((vectors (cons vector more)))
    (fold-indices (if (null? more)
                      (lambda (i state) (combine state (vector-ref vector i)))
                      (lambda (i state) (apply combine state (%elements-at vector-ref vectors i))))
                  initial
                  0
                  (%shortest-vector who vectors 3))))

;; Calls (combine state element ...) from left to right, with initial as the first state and each
;; result as the next. Returns the last state.
(define (vector-fold combine initial vector . vectors)
  (%vector-fold 'vector-fold %fold-indices combine initial vector vectors))

;; Folds as vector-fold does, but from right to left.
(define (vector-fold-right combine initial vector . vectors)
  (%vector-fold 'vector-fold-right %fold-indices-right combine initial vector vectors))

;; Maps as vector-map does, but stores the results in the first vector.
(define (vector-map! procedure vector . vectors)
  (%scan-vectors 'vector-map!
                 (lambda (result start end)
                   (%for-each-index (i start end) (vector-set! vector i (result i))))
                 procedure vector vectors))

;; Returns how many times predicate is true of the elements of the vectors.
(define (vector-count predicate vector . vectors)
  (%scan-vectors 'vector-count %count-indices predicate vector vectors))

;; Returns a vector of each state that vector-fold would go through after initial.
(define (vector-cumulate combine initial vector)
  (%check-procedure vector-cumulate combine 1)
  (reverse-list->vector
   (%fold-indices (lambda (i states)
                    (cons (combine (%first-or initial states) (vector-ref vector i)) states))
                  '()
                  0
                  (%vector-length vector-cumulate vector 3))))

;; Returns the first index at which the elements of the vectors satisfy predicate, or #f.
(define (vector-index predicate vector . vectors)
  (%scan-vectors 'vector-index %first-index predicate vector vectors))

;; Returns the last index at which the elements of the vectors satisfy predicate, or #f.
(define (vector-index-right predicate vector . vectors)
  (%scan-vectors 'vector-index-right %last-index predicate vector vectors))

;; Returns the first index at which the elements of the vectors do not satisfy predicate, or #f.
(define (vector-skip predicate vector . vectors)
  (%scan-vectors 'vector-skip (%skipping %first-index) predicate vector vectors))

;; Returns the last index at which the elements of the vectors do not satisfy predicate, or #f.
(define (vector-skip-right predicate vector . vectors)
  (%scan-vectors 'vector-skip-right (%skipping %last-index) predicate vector vectors))

;; Returns the first true result of predicate on the elements of the vectors, or #f.
(define (vector-any predicate vector . vectors)
  (%scan-vectors 'vector-any %any-index predicate vector vectors))

;; Returns #f if predicate is false of some elements of the vectors, or else its last result, or #t
;; for an empty vector.
(define (vector-every predicate vector . vectors)
  (%scan-vectors 'vector-every %every-index predicate vector vectors))

;; Returns an index of value in the sorted vector, or #f. (compare element value) gives a negative
;; number, zero or a positive number as the element is less than, equal to or greater than value.
(define (vector-binary-search vector value compare)
  (%check-procedure vector-binary-search compare 3)
  (let loop ((start 0) (end (%vector-length vector-binary-search vector 1)))
    (and (< start end)
         (let* ((middle (quotient (+ start end) 2))
                (order (compare (vector-ref vector middle) value)))
           (cond ((not (real? order))
                  (%expected 'vector-binary-search "a real number from the procedure" order))
                 ((< order 0) (loop (+ middle 1) end))
                 ((> order 0) (loop start middle))
                 (else middle))))))

;; Returns two values: a new vector of the elements that satisfy predicate followed by the others,
;; and the number that satisfy it.
(define (vector-partition predicate vector)
  (%vector-length vector-partition vector 2)
  (let-values (((in out) (%partition 'vector-partition predicate (vector->list vector))))
    (values (list->vector (append in out)) (length in))))
