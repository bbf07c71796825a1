;;; JSON. The scanner and the writer are in Java; here is all that calls a generator, an accumulator
;;; or a procedure of a fold.

(define (%json-limit who)
  (make-parameter
   +inf.0
   (lambda (limit)
     (if (and (real? limit) (>= limit 0)) limit (%expected who "a non-negative number" limit)))))

;; (json-nesting-depth-limit): The parameter that holds how deeply arrays and objects may nest in a
;; text that is read. It is +inf.0 by default, but nesting past 100,000 is always refused.
(define json-nesting-depth-limit (%json-limit 'json-nesting-depth-limit))

;; (json-number-of-character-limit): The parameter that holds how many characters a text that is
;; read may have. It is +inf.0 by default.
(define json-number-of-character-limit (%json-limit 'json-number-of-character-limit))

(define (%json-open who)
  (%json-scanner who
                 (eq? who 'json-sequence-read)
                 (json-nesting-depth-limit)
                 (json-number-of-character-limit)))

; Returns a generator of the events of all the texts in source.
(define (%json-events who scanner source)
  (cond ((and (input-port? source) (textual-port? source))
         (lambda () (%json-next! scanner source)))
        ((procedure? source)
         (lambda ()
           (let feed ()
             (let ((event (%json-feed! scanner (or (%json-held scanner) (source)))))
               (if (eq? event scanner) (feed) event)))))
        (else (%expected who "a textual input port or a generator" source))))

; Returns a generator of the values of all the texts in source.
(define (%json-values who source)
  (define next (%json-events who (%json-open who) source))
  (define (value event)
    (case event
      ((array-start) (array '()))
      ((object-start) (object '()))
      (else event)))
  (define (array items)
    (let ((event (next)))
      (if (eq? event 'array-end)
          (list->vector (reverse items))
          (array (cons (value event) items)))))
  (define (object entries)
    (let ((key (next)))
      (if (eq? key 'object-end)
          (reverse entries)
          (object (cons (cons (string->symbol key) (value (next))) entries)))))
  (lambda () (value (next))))

; Returns a generator of the events of the first text in source.
(define (%json-first-events who source)
  (let* ((scanner (%json-open who))
         (next (%json-events who scanner source))
         (started #f))
    (lambda ()
      (if (and started (not (%json-inside? scanner)))
          (eof-object)
          (let ((event (next)))
            (set! started #t)
            event)))))

;; (json-generator [source]): Returns a generator of the events of the next JSON text of a port or a
;; generator of characters: array-start, array-end, object-start, object-end, keys and simple values.
(define json-generator
  (case-lambda
    (() (json-generator (current-input-port)))
    ((source) (%json-first-events 'json-generator source))))

;; (json-fold procedure array-start array-end object-start object-end seed [source]): Folds over the
;; next JSON text. A start procedure gives the seed for the inside of a structure, and an end procedure
;; turns the last such seed into a value. Each key and value goes to (procedure value seed).
(define json-fold
  (case-lambda
    ((procedure array-start array-end object-start object-end seed)
     (json-fold procedure array-start array-end object-start object-end seed (current-input-port)))
    ((procedure array-start array-end object-start object-end seed source)
     (%check-procedure json-fold procedure 1)
     (%check-procedure json-fold array-start 2)
     (%check-procedure json-fold array-end 3)
     (%check-procedure json-fold object-start 4)
     (%check-procedure json-fold object-end 5)
     (let ((next (%json-first-events 'json-fold source)))
       (let fold ((seed seed))
         (let ((event (next)))
           (case event
             ((array-start) (fold (procedure (array-end (fold (array-start seed))) seed)))
             ((object-start) (fold (procedure (object-end (fold (object-start seed))) seed)))
             ((array-end object-end) seed)
             (else (if (eof-object? event) seed (fold (procedure event seed)))))))))))

;; (json-read [source]): Returns the next JSON value of a port or a generator of characters, or the
;; end-of-file object. An array is a vector, an object is an association list with symbols as keys,
;; and null is the symbol null.
(define json-read
  (case-lambda
    (() (json-read (current-input-port)))
    ((source) ((%json-values 'json-read source)))))

;; (json-lines-read [source]): Returns a generator of the values of a text in JSON Lines.
(define json-lines-read
  (case-lambda
    (() (json-lines-read (current-input-port)))
    ((source) (%json-values 'json-lines-read source))))

;; (json-sequence-read [source]): Returns a generator of the values of a JSON text sequence, in which
;; each follows the character U+001E.
(define json-sequence-read
  (case-lambda
    (() (json-sequence-read (current-input-port)))
    ((source) (%json-values 'json-sequence-read source))))

; Returns an accumulator of strings that passes them on to destination.
(define (%json-sink who destination)
  (cond ((procedure? destination) destination)
        ((and (textual-port? destination) (output-port-open? destination))
         (lambda (text) (unless (eof-object? text) (write-string text destination))))
        (else (%expected who "an open textual output port or an accumulator" destination))))

;; Returns an accumulator that takes events as json-generator gives them, and writes their text to
;; destination, a port or an accumulator of strings. The end-of-file object checks that the text is
;; whole, and is passed on.
(define (json-accumulator destination)
  (let ((sink (%json-sink 'json-accumulator destination))
        (writer (%json-writer)))
    (lambda (event)
      (let ((text (%json-event->string writer event)))
        (sink (if (eof-object? event) event text))))))

;; (json-write value [destination]): Writes value, which is as json-read gives, to a port or an
;; accumulator of strings. If a part of it has no form in JSON, nothing is written.
(define json-write
  (case-lambda
    ((value) (json-write value (current-output-port)))
    ((value destination) ((%json-sink 'json-write destination) (%json->string value)))))
