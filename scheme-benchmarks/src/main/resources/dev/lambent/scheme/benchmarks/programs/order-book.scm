;; Records: an exchange matches orders, which wait in persistent leftist heaps.

(define-record-type <order> (make-order number price quantity trader) order?
  (number order-number)
  (price order-price)
  (quantity order-quantity set-order-quantity!)
  (trader order-trader))

(define-record-type <trader> (make-trader cash shares) trader?
  (cash trader-cash set-trader-cash!)
  (shares trader-shares set-trader-shares!))

(define-record-type <heap> (make-heap rank top left right) heap?
  (rank heap-rank)
  (top heap-top)
  (left heap-left)
  (right heap-right))

(define (rank heap) (if (heap? heap) (heap-rank heap) 0))

(define (meld before? a b)
  (cond ((not (heap? a)) b)
        ((not (heap? b)) a)
        ((before? (heap-top b) (heap-top a)) (meld before? b a))
        (else (let ((left (heap-left a))
                    (right (meld before? (heap-right a) b)))
                (if (< (rank left) (rank right))
                    (make-heap (+ (rank left) 1) (heap-top a) right left)
                    (make-heap (+ (rank right) 1) (heap-top a) left right))))))

(define (priority better?)
  (lambda (a b)
    (if (= (order-price a) (order-price b))
        (< (order-number a) (order-number b))
        (better? (order-price a) (order-price b)))))

(define bid-before? (priority >))
(define ask-before? (priority <))

(define (add before? heap order) (meld before? heap (make-heap 1 order #f #f)))

(define (without-filled before? heap)
  (if (= (order-quantity (heap-top heap)) 0)
      (meld before? (heap-left heap) (heap-right heap))
      heap))

(define (fill! order shares price)
  (let ((trader (order-trader order)))
    (set-order-quantity! order (- (order-quantity order) (abs shares)))
    (set-trader-shares! trader (+ (trader-shares trader) shares))
    (set-trader-cash! trader (- (trader-cash trader) (* shares price)))))

(define (trade-for-a-day! traders random)
  (let next ((number 0) (bids #f) (asks #f))
    (cond ((and bids asks (>= (order-price (heap-top bids)) (order-price (heap-top asks))))
           (let* ((bid (heap-top bids))
                  (ask (heap-top asks))
                  (shares (min (order-quantity bid) (order-quantity ask))))
             (fill! bid shares (order-price ask))
             (fill! ask (- shares) (order-price ask))
             (next number (without-filled bid-before? bids) (without-filled ask-before? asks))))
          ((< number 2000)
           (let* ((price (+ 950 (random 100)))
                  (quantity (+ 1 (random 200)))
                  (order (make-order number price quantity (vector-ref traders (random 10)))))
             (if (even? number)
                 (next (+ number 1) (add bid-before? bids order) asks)
                 (next (+ number 1) bids (add ask-before? asks order))))))))

(define (run size)
  (let ((traders (list->vector (tabulate 10 (lambda (i) (make-trader 0 0)))))
        (random (make-random 31)))
    (checksum-of size
                 (lambda (day)
                   (trade-for-a-day! traders random)
                   (let ((trader (vector-ref traders (remainder day 10))))
                     (+ (trader-cash trader) (trader-shares trader)))))))
