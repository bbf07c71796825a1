;;; Searches and folds over the indices from start up to end, for vectors and strings alike.

(define (%first-index found? start end)
  (and (< start end)
       (if (found? start) start (%first-index found? (+ start 1) end))))

(define (%last-index found? start end)
  (and (< start end)
       (if (found? (- end 1)) (- end 1) (%last-index found? start (- end 1)))))

; In these two, the call for the last index is a tail call.
(define (%any-index test start end)
  (cond ((>= start end) #f)
        ((= (+ start 1) end) (test start))
        (else (or (test start) (%any-index test (+ start 1) end)))))

(define (%every-index test start end)
  (cond ((>= start end) #t)
        ((= (+ start 1) end) (test start))
        (else (and (test start) (%every-index test (+ start 1) end)))))

(define (%fold-indices combine state start end)
  (if (< start end) (%fold-indices combine (combine start state) (+ start 1) end) state))

(define (%fold-indices-right combine state start end)
  (if (< start end) (%fold-indices-right combine (combine (- end 1) state) start (- end 1)) state))

(define (%count-indices counts? start end)
  (%fold-indices (lambda (i count) (if (counts? i) (+ count 1) count)) 0 start end))

; Returns a search like the given one, for an index at which the test fails.
(define (%skipping search)
  (lambda (skip? start end) (search (lambda (i) (not (skip? i))) start end)))
