;;; SRFI 1: lists as sets. The equivalence gets its arguments in the order of the lists that they
;;; come from, so there is one test of membership for an earlier list and one for a later.

(define (%has-before? same? earlier object)
  (any (lambda (element) (same? element object)) earlier))

(define (%has-after? same? object later)
  (any (lambda (element) (same? object element)) later))

(define (%subset? same? a b)
  (every (lambda (element) (%has-after? same? element b)) a))

(define (%adjoin-all same? set objects)
  (fold (lambda (object set) (if (%has-before? same? set object) set (cons object set)))
        set
        objects))

;; Returns whether each element of a list is in the next list too.
(define (lset<= same? . lists)
  (%check-same-and-lists 'lset<= same? lists)
  (%chain? (lambda (a b) (%subset? same? a b)) lists))

;; Returns whether the lists have the same elements, in any order and any number of times.
(define (lset= same? . lists)
  (%check-same-and-lists 'lset= same? lists)
  (%chain? (lambda (a b)
             (and (%subset? same? a b)
                  (every (lambda (element) (%has-before? same? a element)) b)))
           lists))

;; Returns set with each of the objects that it does not have put in front.
(define (lset-adjoin same? set . objects)
  (%check-same-and-lists 'lset-adjoin same? (list set))
  (%adjoin-all same? set objects))

(define (%lset-union who same? lists)
  (%check-same-and-lists who same? lists)
  (reduce (lambda (next union) (if (null? union) next (%adjoin-all same? union next))) '() lists))

;; Returns the first of the lists, with the elements of the others that it lacks put in front.
(define (lset-union same? . lists) (%lset-union 'lset-union same? lists))

;; Returns what lset-union does. The lists must not be used again.
(define (lset-union! same? . lists) (%lset-union 'lset-union! same? lists))

; Gives select the list and a test of whether an element is in any, or in every, of the others.
(define (%lset-select who select quantifier same? list others)
  (%check-same-and-lists who same? (cons list others))
  (select (lambda (element) (quantifier (lambda (other) (%has-after? same? element other)) others))
          list))

;; Returns the elements of list that are in all of the other lists.
(define (lset-intersection same? list . others)
  (%lset-select 'lset-intersection filter every same? list others))

;; Returns what lset-intersection does. The list must not be used again.
(define (lset-intersection! same? list . others)
  (%lset-select 'lset-intersection! filter every same? list others))

;; Returns the elements of list that are in none of the other lists.
(define (lset-difference same? list . others)
  (%lset-select 'lset-difference remove any same? list others))

;; Returns what lset-difference does. The list must not be used again.
(define (lset-difference! same? list . others)
  (%lset-select 'lset-difference! remove any same? list others))

(define (%outside-and-inside inside? list)
  (partition (lambda (element) (not (inside? element))) list))

;; Returns two lists: the elements of list that are in none of the other lists, and the rest.
(define (lset-diff+intersection same? list . others)
  (%lset-select 'lset-diff+intersection %outside-and-inside any same? list others))

;; Returns what lset-diff+intersection does. The list must not be used again.
(define (lset-diff+intersection! same? list . others)
  (%lset-select 'lset-diff+intersection! %outside-and-inside any same? list others))

(define (%lset-xor who same? lists)
  (%check-same-and-lists who same? lists)
  (reduce (lambda (b a)
            (append-reverse (remove (lambda (element) (%has-after? same? element b)) a)
                            (remove (lambda (element) (%has-before? same? a element)) b)))
          '()
          lists))

;; Returns the elements that are in an odd number of the lists.
(define (lset-xor same? . lists) (%lset-xor 'lset-xor same? lists))

;; Returns what lset-xor does. The lists must not be used again.
(define (lset-xor! same? . lists) (%lset-xor 'lset-xor! same? lists))
