(define (count n)
  (do ((i 0 (+ i 1))
       (total 0 (+ total (Math/abs (- i)) (.length (.append (new StringBuilder) (if (odd? i) "ab" 1))))))
      ((= i n) total)))
(count 12000) ; => 72012000
(.append (new StringBuilder) java-null) ; error: RuntimeError: .append: the arguments (#<java-null>) fit...
