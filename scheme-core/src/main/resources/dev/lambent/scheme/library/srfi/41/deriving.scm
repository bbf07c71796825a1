;;; SRFI 41: streams from streams. Each looks at one cell of its source for each thunk that is
;;; forced. A loop inside a thunk would keep alive every cell that it passed.

;; Returns a stream of the elements of each of the streams in turn.
(define (stream-append . streams)
  (%check-arguments 'stream-append %stream? "a stream" streams 1)
  (let join ((streams streams))
    (cond ((null? streams) stream-null)
          ((null? (cdr streams)) (car streams))
          (else (%stream-append (car streams) (join (cdr streams)))))))

(define (%stream-append front back)
  (%stream-delay
   (let ((cell (%stream-force front)))
     (if cell
         (%stream-prepend-delayed (%stream-first cell) (%stream-append (%stream-rest cell) back))
         back))))

;; Returns a stream of the elements of each stream in a stream of streams.
(define (stream-concat streams)
  (%check-stream stream-concat streams 1)
  (%stream-derive (cell streams)
    (%stream-append (%stream-result 'stream-concat (%stream-first cell))
                    (stream-concat (%stream-rest cell)))))

;; Returns a stream of the first count elements of stream, or of all if it has fewer.
(define (stream-take count stream)
  (%check-count stream-take count 1)
  (%check-stream stream-take stream 2)
  (if (= count 0)
      stream-null
      (%stream-derive (cell stream)
        (%stream-prepend-delayed (%stream-first cell)
                                 (stream-take (- count 1) (%stream-rest cell))))))

;; Returns stream without its first count elements. That is empty if it has no more.
(define (stream-drop count stream)
  (%check-count stream-drop count 1)
  (%check-stream stream-drop stream 2)
  (if (= count 0)
      stream
      (%stream-derive (cell stream) (stream-drop (- count 1) (%stream-rest cell)))))

;; Returns a stream of the elements of stream before the first for which keep? is false.
(define (stream-take-while keep? stream)
  (%check-procedure stream-take-while keep? 1)
  (%check-stream stream-take-while stream 2)
  (%stream-derive (cell stream)
    (if (keep? (%stream-first cell))
        (%stream-prepend (%stream-first cell) (stream-take-while keep? (%stream-rest cell)))
        stream-null)))

;; Returns stream from the first element for which skip? is false.
(define (stream-drop-while skip? stream)
  (%check-procedure stream-drop-while skip? 1)
  (%check-stream stream-drop-while stream 2)
  (%stream-derive (cell stream)
    (if (skip? (%stream-first cell))
        (stream-drop-while skip? (%stream-rest cell))
        stream)))

;; Returns a stream of the elements of stream for which keep? holds.
(define (stream-filter keep? stream)
  (%check-procedure stream-filter keep? 1)
  (%check-stream stream-filter stream 2)
  (%stream-derive (cell stream)
    (let ((later (stream-filter keep? (%stream-rest cell))))
      (if (keep? (%stream-first cell))
          (%stream-prepend (%stream-first cell) later)
          later))))

;; (stream-map procedure stream ...): Returns a stream of the results of calling procedure on the
;; elements of the streams, until the shortest ends.
(define stream-map
  (case-lambda
    ((procedure stream)
     (%check-procedure stream-map procedure 1)
     (%check-stream stream-map stream 2)
     (%stream-derive (cell stream)
       (%stream-prepend-delayed (procedure (%stream-first cell))
                                (stream-map procedure (%stream-rest cell)))))
    ((procedure stream . more)
     (%check-procedure stream-map procedure 1)
     (%check-arguments 'stream-map %stream? "a stream" (cons stream more) 2)
     (%stream-map-rows procedure (cons stream more)))))

;; Returns a stream of lists, each with one element from every stream, until the shortest ends.
(define (stream-zip stream . more)
  (%check-arguments 'stream-zip %stream? "a stream" (cons stream more) 1)
  (%stream-map-rows list (cons stream more)))

(define (%stream-map-rows procedure streams)
  (%stream-delay
   (let gather ((streams streams) (reversed '()))
     (if (null? streams)
         (let ((cells (reverse reversed)))
           (%stream-prepend-delayed (apply procedure (map %stream-first cells))
                                    (%stream-map-rows procedure (map %stream-rest cells))))
         (let ((cell (%stream-force (car streams))))
           (if cell (gather (cdr streams) (cons cell reversed)) stream-null))))))

;; Returns a stream of base and of each result that stream-fold would have along the way.
(define (stream-scan procedure base stream)
  (%check-procedure stream-scan procedure 1)
  (%check-stream stream-scan stream 3)
  (%stream-prepend
   base
   (%stream-derive (cell stream)
     (stream-scan procedure (procedure base (%stream-first cell)) (%stream-rest cell)))))

;; Returns a stream of the elements of a finite stream in reverse order, without evaluating them.
(define (stream-reverse stream)
  (%check-stream stream-reverse stream 1)
  (%stream-delay
   (let loop ((stream stream) (result stream-null))
     (let ((cell (%stream-force stream)))
       (if cell
           (loop (%stream-rest cell) (%stream-prepend-delayed (%stream-first cell) result))
           result)))))
