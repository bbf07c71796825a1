;;; SRFI 158: generators from generators. None takes an item from its source before it must.

(define-syntax %check-generator
  (syntax-rules ()
    ((_ who object position) (%check-argument who procedure? "a generator" object position))))

(define (%check-generators who generators position)
  (%check-arguments who procedure? "a generator" generators position))

; Evaluates the body with the next item of source, or gives the end-of-file object.
(define-syntax %with-next-item
  (syntax-rules ()
    ((_ (item source) body ...)
     (let ((item (source)))
       (if (eof-object? item) item (begin body ...))))))

; Returns a generator of lists with one item from each of generators, until one of them ends.
(define (%generator-rows generators)
  (%generator-until-end
   (lambda ()
     (let gather ((rest generators) (row '()))
       (if (null? rest)
           (reverse row)
           (%with-next-item (item (car rest)) (gather (cdr rest) (cons item row))))))))

;; (gcons* item ... generator): Returns a generator of the items, and then of those of generator.
(define (gcons* first . more)
  (let ((rest (cons first more)))
    (%check-generator gcons* (list-ref rest (length more)) (length rest))
    (lambda ()
      (let ((pair rest))
        (cond ((null? (cdr pair)) ((car pair)))
              (else (set! rest (cdr pair))
                    (car pair)))))))

;; Returns a generator of the items of each of the generators in turn.
(define (gappend . generators)
  (%check-generators 'gappend generators 1)
  (define (next)
    (if (null? generators)
        (eof-object)
        (let* ((rest generators) (item ((car rest))))
          (cond ((eof-object? item)
                 (set! generators (cdr rest))
                 (next))
                (else item)))))
  next)

;; Returns a generator of the elements of the lists that generator gives.
(define (gflatten generator)
  (%check-generator gflatten generator 1)
  (let ((pending '()))
    (lambda ()
      (let loop ((rest pending))
        (cond ((pair? rest)
               (set! pending (cdr rest))
               (car rest))
              ((null? rest) (%with-next-item (list generator) (loop list)))
              (else (%expected 'gflatten "a list from the generator" rest)))))))

;; (ggroup generator size [padding]): Returns a generator of lists of size items from generator. The
;; last may be shorter, unless there is padding to fill it with.
(define ggroup
  (case-lambda
    ((generator size)
     (%check-generator ggroup generator 1)
     (unless (and (exact-integer? size) (positive? size))
       (%expected 'ggroup "a positive exact integer" size 2))
     (lambda ()
       (let ((group (generator->list generator size)))
         (if (null? group) (eof-object) group))))
    ((generator size padding)
     (gmap (lambda (group) (append group (make-list (- size (length group)) padding)))
           (ggroup generator size)))))

;; Returns a generator that merges sorted generators. Of equal items, the leftmost comes first.
(define (gmerge less? generator . more)
  (%check-procedure gmerge less? 1)
  (%check-generators 'gmerge (cons generator more) 2)
  (let merge ((generators (cons generator more)) (count (+ 1 (length more))))
    (if (= count 1)
        (car generators)
        (let ((half (quotient count 2)))
          (%generator-merge less?
                            (merge generators half)
                            (merge (list-tail generators half) (- count half)))))))

(define (%generator-merge less? left right)
  ; Each is a list of the item that waits on that side, or () if the next is still to be taken.
  (let ((lefts '()) (rights '()))
    (lambda ()
      (when (null? lefts) (set! lefts (list (left))))
      (when (null? rights) (set! rights (list (right))))
      (let ((a (car lefts)) (b (car rights)))
        (cond ((and (not (eof-object? b)) (or (eof-object? a) (less? b a)))
               (set! rights '())
               b)
              (else (set! lefts '())
                    a))))))

;; Returns a generator of the results of calling procedure on an item from each generator, until
;; one of them ends.
(define (gmap procedure generator . more)
  (%check-procedure gmap procedure 1)
  (%check-generators 'gmap (cons generator more) 2)
  (if (null? more)
      (lambda () (%with-next-item (item generator) (procedure item)))
      (let ((rows (%generator-rows (cons generator more))))
        (lambda () (%with-next-item (row rows) (apply procedure row))))))

;; Returns a generator that maps with a state, which starts as seed. (procedure item ... state)
;; returns the item to give and the next state.
(define (gcombine procedure seed generator . more)
  (%check-procedure gcombine procedure 1)
  (%check-generators 'gcombine (cons generator more) 3)
  (gmap (lambda (row)
          (let-values (((item next) (apply procedure (append row (list seed)))))
            (set! seed next)
            item))
        (%generator-rows (cons generator more))))

;; Returns a generator of the items of generator for which keep? holds.
(define (gfilter keep? generator)
  (%check-procedure gfilter keep? 1)
  (%check-generator gfilter generator 2)
  (lambda ()
    (let loop ()
      (%with-next-item (item generator) (if (keep? item) item (loop))))))

;; Returns a generator of the items of generator for which drop? is false.
(define (gremove drop? generator)
  (%check-procedure gremove drop? 1)
  (%check-generator gremove generator 2)
  (gfilter (lambda (item) (not (drop? item))) generator))

;; Returns a generator that filters with a state, which starts as seed. (procedure item state)
;; returns whether to keep the item, and the next state.
(define (gstate-filter procedure seed generator)
  (%check-procedure gstate-filter procedure 1)
  (%check-generator gstate-filter generator 3)
  (gfilter (lambda (item)
             (let-values (((keep? next) (procedure item seed)))
               (set! seed next)
               keep?))
           generator))

;; (gtake generator count [padding]): Returns a generator of the first count items of generator. If
;; there are fewer, padding makes up the number.
(define gtake
  (case-lambda
    ((generator count) (gtake generator count (eof-object)))
    ((generator count padding)
     (%check-generator gtake generator 1)
     (%check-count gtake count 2)
     (%index-generator 0 count
                       (lambda (index)
                         (let ((item (generator)))
                           (if (eof-object? item) padding item)))))))

;; Returns a generator of the items of generator after the first count.
(define (gdrop generator count)
  (%check-generator gdrop generator 1)
  (%check-count gdrop count 2)
  (gfilter (lambda (item)
             (or (= count 0)
                 (begin (set! count (- count 1)) #f)))
           generator))

;; Returns a generator of the items of generator before the first for which keep? is false.
(define (gtake-while keep? generator)
  (%check-procedure gtake-while keep? 1)
  (%check-generator gtake-while generator 2)
  (%generator-until-end
   (lambda () (%with-next-item (item generator) (if (keep? item) item (eof-object))))))

;; Returns a generator of the items of generator from the first for which skip? is false.
(define (gdrop-while skip? generator)
  (%check-procedure gdrop-while skip? 1)
  (%check-generator gdrop-while generator 2)
  (let ((started? #f))
    (gfilter (lambda (item)
               (unless (or started? (skip? item)) (set! started? #t))
               started?)
             generator)))

;; (gdelete object generator [same?]): Returns a generator of the items of generator other than
;; object, as told by (same? object item) or equal?.
(define gdelete
  (case-lambda
    ((object generator) (gdelete object generator equal?))
    ((object generator same?)
     (%check-generator gdelete generator 2)
     (%check-procedure gdelete same? 3)
     (gremove (lambda (item) (same? object item)) generator))))

;; (gdelete-neighbor-dups generator [same?]): Returns a generator of the first of each run of items
;; that are the same, as told by (same? earlier later) or equal?.
(define gdelete-neighbor-dups
  (case-lambda
    ((generator) (gdelete-neighbor-dups generator equal?))
    ((generator same?)
     (%check-generator gdelete-neighbor-dups generator 1)
     (%check-procedure gdelete-neighbor-dups same? 2)
     (gstate-filter (lambda (item kept)
                      (if (and (pair? kept) (same? (car kept) item))
                          (values #f kept)
                          (values #t (list item))))
                    '()
                    generator))))

;; Returns a generator of the items of generator at the rising positions that indexes generates.
(define (gindex generator indexes)
  (%check-generators 'gindex (list generator indexes) 1)
  (let ((position 0))
    (%generator-until-end
     (lambda ()
       (%with-next-item (index indexes)
         (unless (and (exact-integer? index) (>= index position))
           (%expected 'gindex
                      (string-append "an index of at least " (number->string position))
                      index))
         (let skip ()
           (%with-next-item (item generator)
             (set! position (+ position 1))
             (if (> position index) item (skip)))))))))

;; Returns a generator of those items of generator for which the generator truths gives true.
(define (gselect generator truths)
  (%check-generators 'gselect (list generator truths) 1)
  (gmap car (gfilter cadr (%generator-rows (list generator truths)))))
