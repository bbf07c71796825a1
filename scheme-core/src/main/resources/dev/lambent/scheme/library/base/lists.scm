;;; Procedures over lists that call procedures.

; Gives result if a walk along list, the argument of who at position, stopped at its proper end.
(define-syntax %at-list-end
  (syntax-rules ()
    ((_ who rest list position result)
     (if (null? rest) result (%expected 'who "a list" list position)))))

;; (map procedure list ...): Returns a list of the results of calling procedure on the elements of
;; the lists, from left to right, until the shortest list ends.
(define map
  (case-lambda
    ((procedure list)
     (%check-procedure map procedure 1)
     (%map-1 procedure list list))
    ((procedure list1 list2)
     (%check-procedure map procedure 1)
     (let loop ((a list1) (b list2))
       (if (and (pair? a) (pair? b))
           (let ((result (procedure (car a) (car b))))
             (cons result (loop (cdr a) (cdr b))))
           (begin (%check-list-ends 'map a list1 b list2) '()))))
    ((procedure list1 . lists)
     (%check-procedure map procedure 1)
     (let loop ((lists (cons list1 lists)))
       (let ((cars (%cars 'map lists)))
         (if cars
             (let* ((cdrs (%cdrs lists))
                    (result (apply procedure cars)))
               (cons result (loop cdrs)))
             '()))))))

(define (%map-1 procedure rest list)
  (if (pair? rest)
      (let ((result (procedure (car rest))))
        (cons result (%map-1 procedure (cdr rest) list)))
      (%at-list-end map rest list 2 '())))

; Complains if a walk along arguments 2 and 3 stopped because one of them is not a list.
(define (%check-list-ends who rest1 list1 rest2 list2)
  (unless (or (null? rest1) (pair? rest1)) (%expected who "a list" list1 2))
  (unless (or (null? rest2) (pair? rest2)) (%expected who "a list" list2 3)))

;; (for-each procedure list ...): Calls procedure on the elements of the lists, from left to right,
;; until the shortest list ends.
(define for-each
  (case-lambda
    ((procedure list)
     (%check-procedure for-each procedure 1)
     (let loop ((rest list))
       (cond ((pair? rest) (procedure (car rest)) (loop (cdr rest)))
             ((not (null? rest)) (%expected 'for-each "a list" list 2)))))
    ((procedure list1 list2)
     (%check-procedure for-each procedure 1)
     (let loop ((a list1) (b list2))
       (if (and (pair? a) (pair? b))
           (begin (procedure (car a) (car b)) (loop (cdr a) (cdr b)))
           (%check-list-ends 'for-each a list1 b list2))))
    ((procedure list1 . lists)
     (%check-procedure for-each procedure 1)
     (let loop ((lists (cons list1 lists)))
       (let ((cars (%cars 'for-each lists)))
         (when cars
           (let ((cdrs (%cdrs lists)))
             (apply procedure cars)
             (loop cdrs))))))))

;; (member object list [same?]): Returns the first tail of list whose car is the same as object, or
;; #f. The test is (same? object element), and defaults to equal?.
(define member
  (case-lambda
    ((object list) (%member object list))
    ((object list same?)
     (%check-procedure member same? 3)
     (%find-tail 'member (lambda (element) (same? object element)) list))))

;; (assoc key alist [same?]): Returns the first pair in alist whose car is the same as key, or #f.
;; The test is (same? key car), and defaults to equal?.
(define assoc
  (case-lambda
    ((key alist) (%assoc key alist))
    ((key alist same?)
     (%check-procedure assoc same? 3)
     (let ((tail (%find-tail 'assoc
                             (lambda (entry)
                               (if (pair? entry)
                                   (same? key (car entry))
                                   (%expected 'assoc "a list of pairs" alist 2)))
                             alist)))
       (and tail (car tail))))))

; Returns the first tail of list, argument 2 of who, whose car satisfies found?. On a cycle the walk
; comes back to the mark, which moves on at doubling distances.
(define (%find-tail who found? list)
  (let loop ((rest list) (mark #f) (count 1) (next-move 1))
    (cond ((null? rest) #f)
          ((or (not (pair? rest)) (eq? rest mark)) (%expected who "a list" list 2))
          ((found? (car rest)) rest)
          ((= count next-move) (loop (cdr rest) rest (+ count 1) (* count 2)))
          (else (loop (cdr rest) mark (+ count 1) next-move)))))
