;;; Sorting: one stable merge sort, which changes nothing while it calls the ordering, and so is
;;; right when a continuation re-enters it.
;;;
;;; A merge that conses onto its result is a plain loop, but reverses the order. So the levels of
;;; the sort alternate: ascending halves merge into a descending whole, and the other way round.

; In both merges, the elements of a came before those of b.
(define (%merge-to-descending less? a b result)
  (cond ((null? a) (append-reverse b result))
        ((null? b) (append-reverse a result))
        ((less? (car b) (car a)) (%merge-to-descending less? a (cdr b) (cons (car b) result)))
        (else (%merge-to-descending less? (cdr a) b (cons (car a) result)))))

(define (%merge-to-ascending less? a b result)
  (cond ((null? a) (append-reverse b result))
        ((null? b) (append-reverse a result))
        ((less? (car b) (car a)) (%merge-to-ascending less? (cdr a) b (cons (car a) result)))
        (else (%merge-to-ascending less? a (cdr b) (cons (car b) result)))))

; Returns a sorted list of the elements of vector from start up to end.
(define (%sorted-range less? vector start end ascending?)
  (let ((count (- end start)))
    (cond ((> count 2)
           (let* ((middle (+ start (quotient count 2)))
                  (a (%sorted-range less? vector start middle (not ascending?)))
                  (b (%sorted-range less? vector middle end (not ascending?))))
             (if ascending?
                 (%merge-to-ascending less? a b '())
                 (%merge-to-descending less? a b '()))))
          ((= count 2)
           (let ((a (vector-ref vector start)) (b (vector-ref vector (+ start 1))))
             (if (if (less? b a) ascending? (not ascending?)) (list b a) (list a b))))
          ((= count 1) (list (vector-ref vector start)))
          (else '()))))

; Checks the first two arguments of who, an ordering and a vector, and returns the end of the range.
(define (%ordered-range-end who less? vector bounds)
  (%require-procedure who less? 1)
  (%vector-end who vector 2 bounds))

(define (%sort-list who less? list position)
  (let ((count (%list-length who list position)))
    (%sorted-range less? (list->vector list) 0 count #t)))

(define (%list-sort who less? list)
  (%require-procedure who less? 1)
  (%sort-list who less? list 2))

(define (%vector-sort who less? vector bounds)
  (let ((end (%ordered-range-end who less? vector bounds)))
    (list->vector (%sorted-range less? vector (%first-or 0 bounds) end #t))))

(define (%vector-sort! who less? vector bounds)
  (let ((sorted (%vector-sort who less? vector bounds)))
    (vector-copy! vector (%first-or 0 bounds) sorted)))

;; (sort sequence less?): Returns a new list or vector of the elements of sequence, in order. Those
;; that are neither less nor greater stay as they were. The two arguments may come in either order.
(define (sort a b)
  (define (sort-sequence sequence position less?)
    (cond ((vector? sequence) (%vector-sort 'sort less? sequence '()))
          ((or (pair? sequence) (null? sequence)) (%sort-list 'sort less? sequence position))
          (else (%expected 'sort "a list or a vector" sequence position))))
  (cond ((procedure? a) (sort-sequence b 2 a))
        ((procedure? b) (sort-sequence a 1 b))
        (else (%expected 'sort "a procedure" b 2))))

;; Returns a new list of the elements of list, in the order that less? gives.
(define (list-sort less? list) (%list-sort 'list-sort less? list))

;; Returns what list-sort does: elements that are neither less nor greater keep their order.
(define (list-stable-sort less? list) (%list-sort 'list-stable-sort less? list))

;; Returns what list-sort does. The list must not be used again.
(define (list-sort! less? list) (%list-sort 'list-sort! less? list))

;; Returns what list-stable-sort does. The list must not be used again.
(define (list-stable-sort! less? list) (%list-sort 'list-stable-sort! less? list))

;; (vector-sort less? vector [start end]): Returns a new vector of the elements, in order.
(define (vector-sort less? vector . bounds) (%vector-sort 'vector-sort less? vector bounds))

;; (vector-stable-sort less? vector [start end]): Returns what vector-sort does: elements that are
;; neither less nor greater keep their order.
(define (vector-stable-sort less? vector . bounds)
  (%vector-sort 'vector-stable-sort less? vector bounds))

;; (vector-sort! less? vector [start end]): Puts the elements of vector in order.
(define (vector-sort! less? vector . bounds) (%vector-sort! 'vector-sort! less? vector bounds))

;; (vector-stable-sort! less? vector [start end]): Does what vector-sort! does: elements that are
;; neither less nor greater keep their order.
(define (vector-stable-sort! less? vector . bounds)
  (%vector-sort! 'vector-stable-sort! less? vector bounds))
