;;; SRFI 158: consuming the items of generators.

(define (%generator-fold procedure result generator)
  (let ((item (generator)))
    (if (eof-object? item)
        result
        (%generator-fold procedure (procedure item result) generator))))

; Lists the items of generator, last first. Limit is the list of the optional arguments of who.
(define (%generator-reversed who generator limit)
  (cond ((not (procedure? generator)) (%expected who "a generator" generator 1))
        ((null? limit) (%generator-fold cons '() generator))
        ((pair? (cdr limit)) (%expected who "no more arguments after the count" (cdr limit)))
        ((and (exact-integer? (car limit)) (>= (car limit) 0))
         (%generator-fold cons '() (gtake generator (car limit))))
        (else (%expected who "an exact integer that is not negative" (car limit) 2))))

;; (generator->list generator [count]): Returns a list of the items of generator, at most count.
(define (generator->list generator . limit)
  (reverse (%generator-reversed 'generator->list generator limit)))

;; (generator->reverse-list generator [count]): The same as generator->list, but in reverse.
(define (generator->reverse-list generator . limit)
  (%generator-reversed 'generator->reverse-list generator limit))

;; (generator->vector generator [count]): Returns a vector of the items of generator, at most count.
(define (generator->vector generator . limit)
  (reverse-list->vector (%generator-reversed 'generator->vector generator limit)))

;; (generator->string generator [count]): Returns a string of the characters that generator gives,
;; at most count.
(define (generator->string generator . limit)
  (let ((items (reverse (%generator-reversed 'generator->string generator limit))))
    (for-each (lambda (item)
                (unless (char? item)
                  (%expected 'generator->string "a character from the generator" item)))
              items)
    (list->string items)))

;; Stores the items of generator in vector from index at on, until either ends. Returns how many.
(define (generator->vector! vector at generator)
  (let* ((size (%vector-length generator->vector! vector 1))
         (end (%range-end 'generator->vector! size (list at))))
    (%check-generator generator->vector! generator 3)
    (%generator-fold (lambda (item count)
                       (vector-set! vector (+ at count) item)
                       (+ count 1))
                     0
                     (gtake generator (- end at)))))

;; Calls (procedure item ... result) with an item from each generator, until one of them ends. The
;; result starts as seed, and is then what procedure last returned.
(define (generator-fold procedure seed generator . more)
  (%check-procedure generator-fold procedure 1)
  (%check-generators 'generator-fold (cons generator more) 3)
  (if (null? more)
      (%generator-fold procedure seed generator)
      (%generator-fold (lambda (row result) (apply procedure (append row (list result))))
                       seed
                       (%generator-rows (cons generator more)))))

;; Calls procedure with an item from each generator, until one of them ends.
(define (generator-for-each procedure generator . more)
  (%check-procedure generator-for-each procedure 1)
  (%check-generators 'generator-for-each (cons generator more) 2)
  (if (null? more)
      (do ((item (generator) (generator)))
          ((eof-object? item))
        (procedure item))
      (generator-for-each (lambda (row) (apply procedure row))
                          (%generator-rows (cons generator more)))))

;; Returns a list of the results of calling procedure with an item from each generator, until one
;; of them ends.
(define (generator-map->list procedure generator . more)
  (%check-procedure generator-map->list procedure 1)
  (%check-generators 'generator-map->list (cons generator more) 2)
  (reverse (%generator-fold (lambda (row results) (cons (apply procedure row) results))
                            '()
                            (%generator-rows (cons generator more)))))

;; Returns the first item of generator for which wanted? holds, or #f.
(define (generator-find wanted? generator)
  (%check-procedure generator-find wanted? 1)
  (%check-generator generator-find generator 2)
  (let ((item ((gfilter wanted? generator))))
    (and (not (eof-object? item)) item)))

;; Returns the number of items of generator for which counted? holds.
(define (generator-count counted? generator)
  (%check-procedure generator-count counted? 1)
  (%check-generator generator-count generator 2)
  (%generator-fold (lambda (item count) (if (counted? item) (+ count 1) count)) 0 generator))

;; Returns the first true value that predicate gives for an item of generator, or #f.
(define (generator-any predicate generator)
  (%check-procedure generator-any predicate 1)
  (%check-generator generator-any generator 2)
  (let loop ((item (generator)))
    (and (not (eof-object? item))
         (or (predicate item) (loop (generator))))))

;; Returns #f as soon as predicate does for an item of generator. Otherwise returns its last value,
;; or #t if there is no item.
(define (generator-every predicate generator)
  (%check-procedure generator-every predicate 1)
  (%check-generator generator-every generator 2)
  (let loop ((verdict #t))
    (if verdict
        (let ((item (generator)))
          (if (eof-object? item) verdict (loop (predicate item))))
        verdict)))

;; Builds a collection of the items of generator with unfold, which takes the arguments of SRFI 1's.
(define (generator-unfold generator unfold . arguments)
  (%check-generator generator-unfold generator 1)
  (%check-procedure generator-unfold unfold 2)
  (apply unfold eof-object? values (lambda (item) (generator)) (generator) arguments))
