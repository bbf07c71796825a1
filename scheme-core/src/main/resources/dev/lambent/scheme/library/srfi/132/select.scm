;;; SRFI 132: selection, in expected linear time.

; Rearranges the range so that index holds what it would after a sort, with nothing greater before
; it and nothing less after. Pivots come from a fixed pseudo-random sequence, so that no natural
; order of the input is slow. The pivot is not compared with itself, so any ordering makes progress.
(define (%quickselect! less? vector index start end)
  (let narrow ((start start) (end end) (seed 1))
    (when (> (- end start) 1)
      (let ((seed (modulo (* seed 48271) 2147483647)))
        (vector-swap! vector start (+ start (modulo seed (- end start))))
        (let ((pivot (vector-ref vector start)))
          ; Lesser elements are before low, equal ones from there to next, greater ones from high on.
          (let split ((low start) (next (+ start 1)) (high end))
            (cond ((= next high)
                   (cond ((< index low) (narrow start low seed))
                         ((>= index high) (narrow high end seed))))
                  ((less? (vector-ref vector next) pivot)
                   (vector-swap! vector low next)
                   (split (+ low 1) (+ next 1) high))
                  ((less? pivot (vector-ref vector next))
                   (vector-swap! vector next (- high 1))
                   (split low next (- high 1)))
                  (else (split low (+ next 1) high)))))))))

(define (%select! less? vector index start end)
  (%quickselect! less? vector index start end)
  (vector-ref vector index))

;; (vector-select! less? vector k [start end]): Returns the element that would be at index k of the
;; range if that were sorted. It may reorder the range.
(define (vector-select! less? vector k . bounds)
  (let ((end (%ordered-range-end 'vector-select! less? vector bounds))
        (start (%first-or 0 bounds)))
    (unless (and (exact-integer? k) (< -1 k (- end start)))
      (%expected 'vector-select! "an index into the range" k 3))
    (%select! less? vector (+ start k) start end)))

;; (vector-separate! less? vector k [start end]): Moves the k least elements of the range to its
;; front, in no particular order.
(define (vector-separate! less? vector k . bounds)
  (let ((end (%ordered-range-end 'vector-separate! less? vector bounds))
        (start (%first-or 0 bounds)))
    (unless (and (exact-integer? k) (<= 0 k (- end start)))
      (%expected 'vector-separate! "a count within the range" k 3))
    (%quickselect! less? vector (+ start k) start end)))

; Returns the median of count elements, of which (ranked index) gives each in sorted order.
(define (%median who count ranked default optional)
  (let ((mean (%optional who optional (lambda (a b) (/ (+ a b) 2))))
        (middle (quotient count 2)))
    (%require-procedure who mean 4)
    (cond ((= count 0) default)
          ((odd? count) (ranked middle))
          (else (mean (ranked (- middle 1)) (ranked middle))))))

;; (vector-find-median less? vector default [mean]): Returns the middle element in sorted order, or
;; default if there is none. Two middle elements are given to mean, by default the arithmetic one.
(define (vector-find-median less? vector default . mean)
  (let* ((count (%ordered-range-end 'vector-find-median less? vector '()))
         (copy (vector-copy vector)))
    (%median 'vector-find-median count (lambda (i) (%select! less? copy i 0 count)) default mean)))

;; (vector-find-median! less? vector default [mean]): Sorts vector, and returns its median.
(define (vector-find-median! less? vector default . mean)
  (%vector-sort! 'vector-find-median! less? vector '())
  (%median 'vector-find-median! (vector-length vector) (lambda (i) (vector-ref vector i))
           default mean))
