;; 15% off each line of ten or more items.
(define (bulk? line) (>= (ref line 'quantity) 10))
(define (line-price line) (* (ref line 'quantity) (ref line 'unit-price)))

(let ((bulk-lines (filter bulk? (->list (ref order 'lines)))))
  (- (percent 15 (apply + (map line-price bulk-lines)))))
