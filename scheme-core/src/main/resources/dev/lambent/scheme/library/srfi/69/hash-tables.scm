;;; SRFI 69. Java finds the keys of a table with standard procedures by itself. For any other table
;;; the procedures are called from here, so that continuations and limits hold inside them.

; Never a value in a table, because no script sees it.
(define %absent (list 'absent))

(define-syntax %check-table
  (syntax-rules ()
    ((_ who object position)
     (%check-argument who hash-table? "a hash table" object position))))

; Gives key in the form in which the builtins take it for this table.
(define-syntax %table-key
  (syntax-rules ()
    ((_ who table key)
     (if (%direct-key? 'who table key) key (%custom-key 'who table key)))))

(define (%custom-key who table key)
  (let* ((procedures (%table-procedures table))
         (same? (car procedures))
         (hash (cdr procedures))
         (code (if (%hash-needs-bound? hash) (hash key #x7fffffff) (hash key))))
    (unless (exact-integer? code)
      (%expected who "an exact integer from the hash procedure" code))
    (let loop ((candidates (%table-candidates table code)))
      (cond ((null? candidates) (%hashed-key key code))
            ((same? (car candidates) key) (%hashed-key (car candidates) code))
            (else (loop (cdr candidates)))))))

; Numbers that are = have the same inexact real part, once the sign of a zero is gone.
(define (%number-hash number . bound)
  (apply hash (+ (inexact (real-part number)) 0.0) bound))

(define (%default-hash same?)
  (cond ((or (eq? same? eq?) (eq? same? eqv?)) hash-by-identity)
        ((eq? same? string=?) string-hash)
        ((eq? same? string-ci=?) string-ci-hash)
        ((eq? same? =) %number-hash)
        (else hash)))

(define (%table-kind same? hasher)
  (cond ((not (or (eq? hasher hash) (eq? hasher (%default-hash same?)))) 'custom)
        ((eq? same? equal?) 'equal)
        ((eq? same? eqv?) 'eqv)
        ((eq? same? eq?) 'eq)
        ((eq? same? string=?) 'string)
        (else 'custom)))

; The options are the arguments of who from position on. Any after the first two are ignored.
(define (%new-table who options position)
  (let* ((same? (%first-or equal? options))
         (hasher (%first-or (%default-hash same?) (%after 1 options))))
    (%require-procedure who same? position)
    (%require-procedure who hasher (+ position 1))
    (%make-table (%table-kind same? hasher) same? hasher)))

;; (make-hash-table [same? hash]): Returns an empty table whose keys compare with same?, by default
;; equal?. A hash procedure, of a key or of a key and a bound, is needed only if same? takes keys
;; for the same that equal? does not, and is neither string-ci=? nor =.
(define (make-hash-table . options)
  (%new-table 'make-hash-table options 1))

;; (alist->hash-table alist [same? hash]): Returns a table of the pairs in alist. Of several with
;; the same key, the first counts.
(define (alist->hash-table alist . options)
  (let ((table (%new-table 'alist->hash-table options 2)))
    (%list-length 'alist->hash-table alist 1)
    (for-each (lambda (entry)
                (unless (pair? entry) (%expected 'alist->hash-table "a list of pairs" alist 1))
                (let ((key (%table-key alist->hash-table table (car entry))))
                  (when (eq? (%table-ref table key %absent) %absent)
                    (%table-set! table key (cdr entry)))))
              alist)
    table))

;; Returns the procedure with which table compares keys.
(define (hash-table-equivalence-function table)
  (%check-table hash-table-equivalence-function table 1)
  (cond ((%table-procedures table) => car) (else equal?)))

;; Returns the procedure with which table hashes keys.
(define (hash-table-hash-function table)
  (%check-table hash-table-hash-function table 1)
  (cond ((%table-procedures table) => cdr) (else hash)))

; Gives the value for key, or else that of the expression missing.
(define-syntax %table-value
  (syntax-rules ()
    ((_ who table key missing)
     (let ((value (%table-ref table (%table-key who table key) %absent)))
       (if (eq? value %absent) missing value)))))

;; (hash-table-ref table key [failure]): Returns the value for key. If there is none, returns the
;; result of calling failure, without which that is an error.
(define hash-table-ref
  (case-lambda
    ((table key) (%table-value hash-table-ref table key (%missing-key 'hash-table-ref key)))
    ((table key failure)
     (%table-value hash-table-ref table key
                   (begin (%check-procedure hash-table-ref failure 3) (failure))))))

;; Returns the value for key, or default if there is none.
(define (hash-table-ref/default table key default)
  (%table-ref table (%table-key hash-table-ref/default table key) default))

;; Returns whether table has a value for key.
(define (hash-table-exists? table key)
  (not (eq? (%table-ref table (%table-key hash-table-exists? table key) %absent) %absent)))

;; Makes value the value for key.
(define (hash-table-set! table key value)
  (%table-set! table (%table-key hash-table-set! table key) value))

;; Removes the entry for key, if there is one.
(define (hash-table-delete! table key)
  (%table-delete! table (%table-key hash-table-delete! table key)))

; The key is looked up again after the update, which may have changed the table.
(define-syntax %table-update!
  (syntax-rules ()
    ((_ who table key update missing)
     (begin
       (%check-procedure who update 3)
       (let ((value (update (%table-value who table key missing))))
         (%table-set! table (%table-key who table key) value))))))

;; (hash-table-update! table key update [failure]): Sets the value for key to the result of calling
;; update on what hash-table-ref gives.
(define hash-table-update!
  (case-lambda
    ((table key update)
     (%table-update! hash-table-update! table key update (%missing-key 'hash-table-update! key)))
    ((table key update failure)
     (%check-procedure hash-table-update! failure 4)
     (%table-update! hash-table-update! table key update (failure)))))

;; Sets the value for key to the result of calling update on the present value, or on default.
(define (hash-table-update!/default table key update default)
  (%table-update! hash-table-update!/default table key update default))

;; Calls (procedure key value) on each entry that table has at the start. It may change the table.
(define (hash-table-walk table procedure)
  (%check-table hash-table-walk table 1)
  (%check-procedure hash-table-walk procedure 2)
  (for-each procedure (hash-table-keys table) (hash-table-values table)))

;; Calls (combine key value state) on each entry that table has at the start, with initial as the
;; first state and each result as the next. Returns the last state.
(define (hash-table-fold table combine initial)
  (%check-table hash-table-fold table 1)
  (%check-procedure hash-table-fold combine 2)
  (let loop ((keys (hash-table-keys table)) (values (hash-table-values table)) (state initial))
    (if (null? keys)
        state
        (loop (cdr keys) (cdr values) (combine (car keys) (car values) state)))))

;; Sets in table each entry of other, and returns table.
(define (hash-table-merge! table other)
  (%check-table hash-table-merge! table 1)
  (%check-table hash-table-merge! other 2)
  (hash-table-walk other
                   (lambda (key value)
                     (%table-set! table (%table-key hash-table-merge! table key) value)))
  table)
