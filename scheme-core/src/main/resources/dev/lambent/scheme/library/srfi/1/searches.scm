;;; SRFI 1: searching and comparing lists.

;; Returns the first element of list that satisfies predicate, or #f.
(define (find predicate list)
  (%check-procedure find predicate 1)
  (let ((tail (%find-tail 'find predicate list)))
    (and tail (car tail))))

;; Returns the first tail of list whose car satisfies predicate, or #f.
(define (find-tail predicate list)
  (%check-procedure find-tail predicate 1)
  (%find-tail 'find-tail predicate list))

; Defines any or every, which differ in what joins the results: or, or and.
(define-syntax %list-quantifier
  (syntax-rules ()
    ((_ who join)
     (case-lambda
       ((predicate list)
        (%check-procedure who predicate 1)
        (let loop ((rest list))
          (cond ((not (pair? rest)) (%at-list-end who rest list 2 (join)))
                ((null? (cdr rest)) (predicate (car rest)))
                (else (join (predicate (car rest)) (loop (cdr rest)))))))
       ((predicate list . more)
        (%check-procedure who predicate 1)
        (let loop ((lists (cons list more)))
          (let ((row (%cars 'who lists)))
            (if row
                (let ((rests (%cdrs lists)))
                  (if (memq '() rests)
                      (apply predicate row)
                      (join (apply predicate row) (loop rests))))
                (join)))))))))

;; (any predicate list ...): Returns the first true result of predicate on the elements of the
;; lists, or #f. The call on the last elements is a tail call.
(define any (%list-quantifier any or))

;; (every predicate list ...): Returns #f if predicate is false of some elements of the lists, or
;; else its last result, or #t for an empty list. The call on the last elements is a tail call.
(define every (%list-quantifier every and))

;; Returns the first index at which the elements of the lists satisfy predicate, or #f.
(define (list-index predicate list . more)
  (%check-procedure list-index predicate 1)
  (if (null? more)
      (let loop ((rest list) (index 0))
        (cond ((not (pair? rest)) (%at-list-end list-index rest list 2 #f))
              ((predicate (car rest)) index)
              (else (loop (cdr rest) (+ index 1)))))
      (let loop ((lists (cons list more)) (index 0))
        (let ((row (%cars 'list-index lists)))
          (and row
               (let ((rests (%cdrs lists)))
                 (if (apply predicate row) index (loop rests (+ index 1)))))))))

; Calls finish with the leading elements of list for which predicate is as wanted, and with the rest.
(define (%span who predicate wanted? list finish)
  (%require-procedure who predicate 1)
  (let loop ((rest list) (taken '()))
    (cond ((not (or (pair? rest) (null? rest))) (%expected who "a list" list 2))
          ((and (pair? rest) (if (predicate (car rest)) wanted? (not wanted?)))
           (loop (cdr rest) (cons (car rest) taken)))
          (else (finish (reverse taken) rest)))))

;; Returns the longest start of list whose elements all satisfy predicate.
(define (take-while predicate list)
  (%span 'take-while predicate #t list (lambda (taken rest) taken)))

;; Returns what take-while does. The list must not be used again.
(define (take-while! predicate list)
  (%span 'take-while! predicate #t list (lambda (taken rest) taken)))

;; Returns the tail of list that starts at the first element that does not satisfy predicate.
(define (drop-while predicate list)
  (%check-procedure drop-while predicate 1)
  (or (%find-tail 'drop-while (lambda (element) (not (predicate element))) list) '()))

;; Returns two values: what take-while gives, and what drop-while gives.
(define (span predicate list) (%span 'span predicate #t list values))

;; Returns what span does. The list must not be used again.
(define (span! predicate list) (%span 'span! predicate #t list values))

;; Returns two values: the elements of list before the first that satisfies predicate, and the rest.
(define (break predicate list) (%span 'break predicate #f list values))

;; Returns what break does. The list must not be used again.
(define (break! predicate list) (%span 'break! predicate #f list values))

; Checks the arguments of who, which takes an equivalence and then lists.
(define (%check-same-and-lists who same? lists)
  (%require-procedure who same? 1)
  (fold (lambda (list position) (%list-length who list position) (+ position 1)) 2 lists))

; Returns whether related? is true of each of objects and the next.
(define (%chain? related? objects)
  (or (null? objects)
      (null? (cdr objects))
      (and (related? (car objects) (cadr objects)) (%chain? related? (cdr objects)))))

;; Returns whether the lists have one length, and same? is true of each element of a list and the
;; element at that index of the next.
(define (list= same? . lists)
  (%check-same-and-lists 'list= same? lists)
  (%chain? (lambda (a b) (and (= (length a) (length b)) (every same? a b))) lists))
