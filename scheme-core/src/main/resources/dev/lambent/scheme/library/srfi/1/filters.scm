;;; SRFI 1: filtering and deleting. The variants whose names end in ! are allowed to reuse the pairs
;;; of their argument. They do not, so that they stay right when a continuation re-enters them.

(define (%filter who predicate wanted? list)
  (%require-procedure who predicate 1)
  (reverse (%fold-elements who (element list 2) (kept '())
             (if (if (predicate element) wanted? (not wanted?)) (cons element kept) kept))))

;; Returns a list of the elements of list that satisfy predicate.
(define (filter predicate list) (%filter 'filter predicate #t list))

;; Returns what filter does. The list must not be used again.
(define (filter! predicate list) (%filter 'filter! predicate #t list))

;; Returns a list of the elements of list that do not satisfy predicate.
(define (remove predicate list) (%filter 'remove predicate #f list))

;; Returns what remove does. The list must not be used again.
(define (remove! predicate list) (%filter 'remove! predicate #f list))

(define (%partition who predicate list)
  (%require-procedure who predicate 1)
  (let loop ((rest list) (in '()) (out '()))
    (cond ((null? rest) (values (reverse in) (reverse out)))
          ((not (pair? rest)) (%expected who "a list" list 2))
          ((predicate (car rest)) (loop (cdr rest) (cons (car rest) in) out))
          (else (loop (cdr rest) in (cons (car rest) out))))))

;; Returns two lists: the elements of list that satisfy predicate, and the others.
(define (partition predicate list) (%partition 'partition predicate list))

;; Returns what partition does. The list must not be used again.
(define (partition! predicate list) (%partition 'partition! predicate list))

; Returns the equivalence among the optional arguments of who, which would be at position.
(define (%equivalence who optional position)
  (let ((same? (%optional who optional equal?)))
    (%require-procedure who same? position)
    same?))

(define (%delete who object list optional)
  (let ((same? (%equivalence who optional 3)))
    (%filter who (lambda (element) (same? object element)) #f list)))

;; (delete object list [same?]): Returns list without each element for which
;; (same? object element) is true. The test defaults to equal?.
(define (delete object list . same?) (%delete 'delete object list same?))

;; (delete! object list [same?]): Returns what delete does. The list must not be used again.
(define (delete! object list . same?) (%delete 'delete! object list same?))

(define (%alist-delete who key alist optional)
  (let ((same? (%equivalence who optional 3)))
    (%filter who
             (lambda (entry)
               (if (pair? entry)
                   (same? key (car entry))
                   (%expected who "a list of pairs" alist 2)))
             #f
             alist)))

;; (alist-delete key alist [same?]): Returns alist without each pair for which (same? key car) is
;; true. The test defaults to equal?.
(define (alist-delete key alist . same?) (%alist-delete 'alist-delete key alist same?))

;; (alist-delete! key alist [same?]): Returns what alist-delete does. The list must not be used again.
(define (alist-delete! key alist . same?) (%alist-delete 'alist-delete! key alist same?))

(define (%delete-duplicates who list optional)
  (let ((same? (%equivalence who optional 2)))
    (%list-length who list 1)
    (if (or (eq? same? equal?) (eq? same? eqv?) (eq? same? eq?))
        (let ((seen (make-hash-table same?)))
          (for-each (lambda (element) (hash-table-set! seen element #t)) list)
          (hash-table-keys seen))
        (reverse (%fold-elements who (element list 1) (kept '())
                   (if (%has-before? same? kept element) kept (cons element kept)))))))

;; (delete-duplicates list [same?]): Returns list with only the first of each set of elements that
;; are the same. With eq?, eqv? or equal?, which is the default, it takes linear time.
(define (delete-duplicates list . same?) (%delete-duplicates 'delete-duplicates list same?))

;; (delete-duplicates! list [same?]): Returns what delete-duplicates does. The list must not be used
;; again.
(define (delete-duplicates! list . same?) (%delete-duplicates 'delete-duplicates! list same?))
