;;; SRFI 41: walking along streams.

;; (stream->list [count] stream): Returns a list of the elements of stream, at most count of them.
(define stream->list
  (case-lambda
    ((stream)
     (%check-stream stream->list stream 1)
     (reverse (stream-fold (lambda (found element) (cons element found)) '() stream)))
    ((count stream)
     (%check-count stream->list count 1)
     (%check-stream stream->list stream 2)
     (stream->list (stream-take count stream)))))

;; Calls (procedure result element) on each element of a finite stream. The result starts as base,
;; and is then what procedure last returned.
(define (stream-fold procedure base stream)
  (%check-procedure stream-fold procedure 1)
  (%check-stream stream-fold stream 3)
  (let ((cell (%stream-force stream)))
    (if cell
        (stream-fold procedure (procedure base (%stream-first cell)) (%stream-rest cell))
        base)))

;; Calls procedure on the elements of the streams, until the shortest ends.
(define (stream-for-each procedure stream . more)
  (%check-procedure stream-for-each procedure 1)
  (%check-arguments 'stream-for-each %stream? "a stream" (cons stream more) 2)
  (if (null? more)
      (%stream-for-each procedure stream)
      (%stream-for-each (lambda (row) (apply procedure row))
                        (%stream-map-rows list (cons stream more)))))

(define (%stream-for-each procedure stream)
  (let ((cell (%stream-force stream)))
    (when cell
      (procedure (%stream-first cell))
      (%stream-for-each procedure (%stream-rest cell)))))

;; Returns the number of elements in a finite stream, without evaluating them.
(define (stream-length stream)
  (%check-stream stream-length stream 1)
  (let loop ((stream stream) (count 0))
    (let ((cell (%stream-force stream)))
      (if cell (loop (%stream-rest cell) (+ count 1)) count))))

;; Returns the element of stream at index, counted from 0.
(define (stream-ref stream index)
  (%check-stream stream-ref stream 1)
  (%check-count stream-ref index 2)
  (let loop ((stream stream) (passed 0))
    (let ((cell (%stream-force stream)))
      (cond ((not cell)
             (%stream-complain 'stream-ref
                               (string-append "index " (number->string index)
                                              " is out of range for length "
                                              (number->string passed))))
            ((= passed index) (%stream-first cell))
            (else (loop (%stream-rest cell) (+ passed 1)))))))
