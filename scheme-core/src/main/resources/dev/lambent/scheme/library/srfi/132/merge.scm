;;; SRFI 132: procedures for sequences that are in order already.

;; Returns whether no element of list is less than the one before it.
(define (list-sorted? less? list)
  (%check-procedure list-sorted? less? 1)
  (%list-length 'list-sorted? list 2)
  (%chain? (lambda (a b) (not (less? b a))) list))

;; (vector-sorted? less? vector [start end]): Returns whether no element is less than the one before.
(define (vector-sorted? less? vector . bounds)
  (let ((end (%ordered-range-end 'vector-sorted? less? vector bounds)))
    (not (%first-index (lambda (i) (less? (vector-ref vector i) (vector-ref vector (- i 1))))
                       (+ (%first-or 0 bounds) 1)
                       end))))

;; Returns a new list that merges the sorted lists a and b. In a tie, the element of a is first.
(define (list-merge less? a b)
  (%check-same-and-lists 'list-merge less? (list a b))
  (reverse (%merge-to-descending less? a b '())))

; Links the list of pairs, given last first, into one list, and returns that.
(define (%relink! pairs)
  (fold (lambda (pair tail) (set-cdr! pair tail) pair) '() pairs))

(define (%pairs-of list)
  (pair-fold-right cons '() list))

;; Returns what list-merge does, made of the pairs of a and b.
(define (list-merge! less? a b)
  (%check-same-and-lists 'list-merge! less? (list a b))
  (%relink!
   (%merge-to-descending (lambda (x y) (less? (car x) (car y))) (%pairs-of a) (%pairs-of b) '())))

; Merges the vectors a and b, which are the arguments of who from position on.
(define (%vector-merge who less? a b position bounds)
  (define (elements vector position bounds)
    (let ((end (%vector-end who vector position bounds)))
      (vector->list vector (%first-or 0 bounds) end)))
  (%require-procedure who less? 1)
  (let* ((first (elements a position (%up-to 2 bounds)))
         (second (elements b (+ position 1) (%after 2 bounds))))
    (reverse-list->vector (%merge-to-descending less? first second '()))))

;; (vector-merge less? a b [start1 end1 start2 end2]): Returns a new vector that merges the sorted
;; vectors a and b. In a tie, the element of a is first.
(define (vector-merge less? a b . bounds)
  (%vector-merge 'vector-merge less? a b 2 bounds))

;; (vector-merge! less? to a b [at start1 end1 start2 end2]): Stores what vector-merge gives in the
;; vector to, from index at on.
(define (vector-merge! less? to a b . bounds)
  (let ((at (%first-or 0 bounds))
        (merged (%vector-merge 'vector-merge! less? a b 3 (%after 1 bounds))))
    (%let-range vector-merge! (start end) (%vector-length vector-merge! to 2) (list at)
      (when (> (vector-length merged) (- end start))
        (%expected 'vector-merge! "a vector with room for all the elements" to 2))
      (vector-copy! to start merged))))

; Returns the first element of each run of list, last first.
(define (%run-leaders same? list)
  (fold (lambda (element kept)
          (if (and (pair? kept) (same? (car kept) element)) kept (cons element kept)))
        '()
        list))

;; Returns a new list with only the first of each run of elements of items that are the same.
(define (list-delete-neighbor-dups same? items)
  (%check-same-and-lists 'list-delete-neighbor-dups same? (list items))
  (reverse (%run-leaders same? items)))

;; Returns what list-delete-neighbor-dups does, made of the pairs of items.
(define (list-delete-neighbor-dups! same? items)
  (%check-same-and-lists 'list-delete-neighbor-dups! same? (list items))
  (%relink! (%run-leaders (lambda (x y) (same? (car x) (car y))) (%pairs-of items))))

(define (%vector-run-leaders who same? vector bounds)
  (let ((end (%ordered-range-end who same? vector bounds)))
    (reverse-list->vector (%run-leaders same? (vector->list vector (%first-or 0 bounds) end)))))

;; (vector-delete-neighbor-dups same? vector [start end]): Returns a new vector with only the first
;; of each run of elements that are the same.
(define (vector-delete-neighbor-dups same? vector . bounds)
  (%vector-run-leaders 'vector-delete-neighbor-dups same? vector bounds))

;; (vector-delete-neighbor-dups! same? vector [start end]): Stores what vector-delete-neighbor-dups
;; gives in vector from start on, and returns the index after the last element that it stored.
(define (vector-delete-neighbor-dups! same? vector . bounds)
  (let ((kept (%vector-run-leaders 'vector-delete-neighbor-dups! same? vector bounds))
        (start (%first-or 0 bounds)))
    (vector-copy! vector start kept)
    (+ start (vector-length kept))))
