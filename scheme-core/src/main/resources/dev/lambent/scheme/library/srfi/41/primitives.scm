;;; SRFI 41: what a stream is.
;;;
;;; The state of a stream is a thunk that gives another stream, until it is forced. After that it
;;; is a cell, or #f if the stream is empty. When the thunk gives a stream that is itself unforced,
;;; the first takes over its thunk, and the second gets the first as its state. So forcing is a
;;; loop that keeps only the latest thunk, and a search along an endless stream takes bounded space.
;;; A forced stream never changes, which lets all interpreters share stream-null.

(define-record-type <stream>
  (%make-stream state)
  %stream?
  (state %stream-state %set-stream-state!))

; The element is still to be computed while there is a thunk.
(define-record-type <stream-cell>
  (%make-stream-cell thunk element rest)
  %stream-cell?
  (thunk %stream-cell-thunk %set-stream-cell-thunk!)
  (element %stream-cell-element %set-stream-cell-element!)
  (rest %stream-rest))

; Returns the first cell of stream, or #f if it is empty.
(define (%stream-force stream)
  (let ((state (%stream-state stream)))
    (cond ((%stream-cell? state) state)
          ((not state) #f)
          ((%stream? state) (%stream-force state))
          (else
           ; The thunk may force this same stream, and then that result stands.
           (let* ((next (%stream-owner (state)))
                  (owner (%stream-owner stream))
                  (inherited (%stream-state next)))
             (when (procedure? (%stream-state owner))
               (when (procedure? inherited) (%set-stream-state! next owner))
               (%set-stream-state! owner inherited))
             (%stream-force owner))))))

; Returns the stream that holds the state of stream.
(define (%stream-owner stream)
  (let ((state (%stream-state stream)))
    (if (%stream? state) (%stream-owner state) stream)))

(define (%stream-first cell)
  (let ((thunk (%stream-cell-thunk cell)))
    (when thunk
      (let ((element (thunk)))
        (when (%stream-cell-thunk cell)
          (%set-stream-cell-element! cell element)
          (%set-stream-cell-thunk! cell #f))))
    (%stream-cell-element cell)))

(define-syntax %stream-delay
  (syntax-rules ()
    ((_ expression) (%make-stream (lambda () expression)))))

; These two put an element in front of a stream. The second delays the element.
(define (%stream-prepend element rest)
  (%make-stream (%make-stream-cell #f element rest)))

(define-syntax %stream-prepend-delayed
  (syntax-rules ()
    ((_ expression rest) (%make-stream (%make-stream-cell (lambda () expression) #f rest)))))

; Gives a stream that, when it is forced, forces source. It is empty if source is, and otherwise
; is what the expression gives, with the first cell of source bound.
(define-syntax %stream-derive
  (syntax-rules ()
    ((_ (cell source) expression)
     (%stream-delay (let ((cell (%stream-force source))) (if cell expression stream-null))))))

(define-syntax %check-stream
  (syntax-rules ()
    ((_ who object position) (%check-argument who %stream? "a stream" object position))))

(define (%stream-result who object)
  (if (%stream? object) object (%expected who "a stream" object)))

;; The empty stream.
(define stream-null (%make-stream #f))

;; (stream-cons element stream): Returns a stream of the element followed by the stream. Each of
;; the two is evaluated when it is first needed.
(define-syntax stream-cons
  (syntax-rules ()
    ((_ element rest)
     (%stream-prepend-delayed element (%stream-delay (%stream-result 'stream-cons rest))))))

;; (stream-lambda formals body ...): Returns a procedure whose body gives a stream, and is evaluated
;; only when that stream is needed.
(define-syntax stream-lambda
  (syntax-rules ()
    ((_ formals body1 body ...)
     (lambda formals (%stream-delay (%stream-result 'stream-lambda (let () body1 body ...)))))))

;; Returns whether object is a stream, without forcing it.
(define (stream? object) (%stream? object))

;; Returns whether object is an empty stream.
(define (stream-null? object)
  (and (%stream? object) (not (%stream-force object))))

;; Returns whether object is a stream that is not empty.
(define (stream-pair? object)
  (and (%stream? object) (%stream-force object) #t))

(define (%stream-cell who object)
  (cond ((not (%stream? object)) (%expected who "a stream" object 1))
        ((%stream-force object))
        (else (%stream-complain who "the stream is empty"))))

; A stream would show as a record, which tells its user nothing, so these errors leave it out.
(define (%stream-complain who complaint)
  (error (string-append (symbol->string who) ": " complaint)))

;; Returns the first element of stream.
(define (stream-car stream) (%stream-first (%stream-cell 'stream-car stream)))

;; Returns stream without its first element.
(define (stream-cdr stream) (%stream-rest (%stream-cell 'stream-cdr stream)))
