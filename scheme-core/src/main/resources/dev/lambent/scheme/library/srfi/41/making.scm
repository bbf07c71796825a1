;;; SRFI 41: making streams from other things.

;; Returns a stream of the elements of list.
(define (list->stream list)
  (%list-length 'list->stream list 1)
  (let loop ((rest (reverse list)) (result stream-null))
    (if (null? rest) result (loop (cdr rest) (%stream-prepend (car rest) result)))))

;; (port->stream [port]): Returns a stream of the characters of port, or of the current input port.
(define port->stream
  (case-lambda
    (() (port->stream (current-input-port)))
    ((port)
     (unless (and (input-port? port) (textual-port? port))
       (%expected 'port->stream "a textual input port" port 1))
     (let loop ()
       (%stream-delay
        (let ((char (read-char port)))
          (if (eof-object? char) stream-null (%stream-prepend char (loop)))))))))

;; Returns a stream that repeats the objects for ever.
(define (stream-constant . objects)
  (let loop ((rest objects))
    (cond ((pair? rest) (%stream-prepend (car rest) (%stream-delay (loop (cdr rest)))))
          ((pair? objects) (loop objects))
          (else stream-null))))

;; (stream-from first [step]): Returns the endless stream that counts from first, by step or by 1.
(define stream-from
  (case-lambda
    ((first) (stream-from first 1))
    ((first step)
     (%check-arguments 'stream-from number? "a number" (list first step) 1)
     (let loop ((n first))
       (%stream-prepend n (%stream-delay (loop (+ n step))))))))

;; (stream-range first past [step]): Returns the stream that counts from first and ends before past.
;; The step is 1 or -1, toward past, if it is left out.
(define stream-range
  (case-lambda
    ((first past)
     (%check-arguments 'stream-range real? "a real number" (list first past) 1)
     (stream-range first past (if (< first past) 1 -1)))
    ((first past step)
     (%check-arguments 'stream-range real? "a real number" (list first past step) 1)
     (let loop ((n first))
       (if (if (negative? step) (> n past) (< n past))
           (%stream-prepend n (%stream-delay (loop (+ n step))))
           stream-null)))))

;; Returns the endless stream of base, (procedure base), (procedure (procedure base)) and so on.
(define (stream-iterate procedure base)
  (%check-procedure stream-iterate procedure 1)
  (let loop ((base base))
    (%stream-prepend base (%stream-delay (loop (procedure base))))))

;; Returns the stream of what mapper gives for base and its successors, while continue? holds.
(define (stream-unfold mapper continue? successor base)
  (%check-arguments 'stream-unfold procedure? "a procedure" (list mapper continue? successor) 1)
  (define (from base)
    (if (continue? base)
        (%stream-prepend-delayed (mapper base) (%stream-delay (from (successor base))))
        stream-null))
  (%stream-delay (from base)))

;; Returns several streams. (procedure seed) returns the next seed and one value for each stream: a
;; list of its next element, #f if it has none this time, or () if it ends.
(define (stream-unfolds procedure seed)
  (%check-procedure stream-unfolds procedure 1)
  (define (rounds-from seed)
    (%stream-delay
     (let-values (((next . results) (procedure seed)))
       (%stream-prepend results (rounds-from next)))))
  (define (column index rounds)
    (%stream-derive (cell rounds)
      (let* ((results (%stream-first cell))
             (result (if (< index (length results))
                         (list-ref results index)
                         (%expected 'stream-unfolds "a result for each stream" results)))
             (later (column index (%stream-rest cell))))
        (cond ((null? result) stream-null)
              ((not result) later)
              ((pair? result) (%stream-prepend (car result) later))
              (else (%expected 'stream-unfolds "a list or #f from the procedure" result))))))
  (let ((rounds (rounds-from seed)))
    (apply values
           (reverse (%collect-reversed (index 0 (length (stream-car rounds)))
                      (column index rounds))))))
