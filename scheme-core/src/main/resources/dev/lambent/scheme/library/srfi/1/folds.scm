;;; SRFI 1: folds and maps. With several lists, each stops when the shortest ends.

; Goes along list, the argument of who at position, with the value of step as each next state.
(define-syntax %fold-elements
  (syntax-rules ()
    ((_ who (element list position) (state initial) step)
     (let loop ((rest list) (state initial))
       (cond ((pair? rest)
              (let ((element (car rest)) (next (cdr rest)))
                (loop next step)))
             ((null? rest) state)
             (else (%expected who "a list" list position)))))))

; Folds over rows: a list of the first elements of the lists, then one of the second, and so on.
(define (%fold-rows who combine state lists)
  (let ((row (%cars who lists)))
    (if row
        (let ((rests (%cdrs lists)))
          (%fold-rows who combine (combine row state) rests))
        state)))

; Folds over the results of procedure, argument 1 of who, on the elements of the lists.
(define (%fold-results who procedure list lists combine initial)
  (%require-procedure who procedure 1)
  (if (null? lists)
      (%fold-elements who (element list 2) (state initial) (combine (procedure element) state))
      (%fold-rows who
                  (lambda (row state) (combine (apply procedure row) state))
                  initial
                  (cons list lists))))

;; (fold combine initial list ...): Calls (combine element ... state) from left to right, with
;; initial as the first state and each result as the next. Returns the last state.
(define fold
  (case-lambda
    ((combine initial list)
     (%check-procedure fold combine 1)
     (%fold-elements 'fold (element list 3) (state initial) (combine element state)))
    ((combine initial list . lists)
     (%check-procedure fold combine 1)
     (%fold-rows 'fold (%on-row combine) initial (cons list lists)))))

(define (%on-row combine)
  (lambda (row state) (apply combine (append row (list state)))))

;; (fold-right combine initial list ...): Folds as fold does, but from right to left.
(define fold-right
  (case-lambda
    ((combine initial list)
     (%check-procedure fold-right combine 1)
     (%list-length 'fold-right list 3)
     (fold combine initial (reverse list)))
    ((combine initial list . lists)
     (%check-procedure fold-right combine 1)
     (fold (%on-row combine) initial (%fold-rows 'fold-right cons '() (cons list lists))))))

; Folds over the tails of the lists. The next tails are fetched first, so combine may change a cdr.
(define (%fold-tails who combine state lists)
  (if (%cars who lists)
      (let ((rests (%cdrs lists)))
        (%fold-tails who combine (combine lists state) rests))
      state))

;; Folds as fold does, but over the pairs of the lists instead of their elements.
(define (pair-fold combine initial list . lists)
  (%check-procedure pair-fold combine 1)
  (%fold-tails 'pair-fold (%on-row combine) initial (cons list lists)))

;; Folds as fold-right does, but over the pairs of the lists instead of their elements.
(define (pair-fold-right combine initial list . lists)
  (%check-procedure pair-fold-right combine 1)
  (fold (%on-row combine) initial (%fold-tails 'pair-fold-right cons '() (cons list lists))))

;; Calls procedure on the pairs of the lists, from left to right. It may change their cdrs.
(define (pair-for-each procedure list . lists)
  (%check-procedure pair-for-each procedure 1)
  (%fold-tails 'pair-for-each
               (lambda (tails nothing) (apply procedure tails) nothing)
               (if #f #f)
               (cons list lists)))

;; Folds the rest of list with its first element as the first state. An empty list gives identity.
(define (reduce combine identity list)
  (%check-procedure reduce combine 1)
  (if (= (%list-length 'reduce list 3) 0)
      identity
      (fold combine (car list) (cdr list))))

;; Reduces as reduce does, but from right to left.
(define (reduce-right combine identity list)
  (%check-procedure reduce-right combine 1)
  (%list-length 'reduce-right list 3)
  (reduce combine identity (reverse list)))

;; Returns how many times predicate is true of the elements of the lists.
(define (count predicate list . lists)
  (%fold-results 'count predicate list lists (lambda (true? n) (if true? (+ n 1) n)) 0))

;; Maps as map does, but leaves out each result that is false.
(define (filter-map procedure list . lists)
  (reverse (%fold-results 'filter-map procedure list lists
                          (lambda (result kept) (if result (cons result kept) kept))
                          '())))

;; Maps as map does, and appends the results.
(define (append-map procedure list . lists)
  (%append-map 'append-map procedure list lists))

;; Returns what append-map does. The lists that procedure returned must not be used again.
(define (append-map! procedure list . lists)
  (%append-map 'append-map! procedure list lists))

(define (%append-map who procedure list lists)
  (reduce (lambda (part tail)
            (if (list? part)
                (append part tail)
                (%expected who "a list from the procedure" part)))
          '()
          (%fold-results who procedure list lists cons '())))

;; Maps as map does, but stores the results in list, and returns that.
(define (map! procedure list . lists)
  (let loop ((pair list)
             (results (reverse (%fold-results 'map! procedure list lists cons '()))))
    (when (and (pair? pair) (pair? results))
      (set-car! pair (car results))
      (loop (cdr pair) (cdr results))))
  list)
