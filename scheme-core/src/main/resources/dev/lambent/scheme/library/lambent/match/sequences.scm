;;; List and vector patterns. Only one item of each may repeat, so the length of the value says how
;;; often, and matching never backtracks.

; Returns how many repeats an ellipsis asks for at least, or #f if the word is not one.
(define (%match-least-repeats word)
  (let ((name (if word (symbol->string word) "")))
    (and (> (string-length name) 2)
         (member (substring name 0 2) '(".." "__"))
         (if (memq word '(... ___))
             0
             (let ((digits (string->list name 2)))
               (and (every (lambda (digit) (char<=? #\0 digit #\9)) digits)
                    (string->number (list->string digits))))))))

(define (%match-ellipsis syntax)
  (%match-least-repeats (%match-word syntax)))

; The reader sees (a . (? p)) as (a ? p), so a special word starts the tail.
(define (%match-list! plan pattern value)
  (let split ((rest pattern) (items '()))
    (syntax-case rest ()
      ((item . more)
       (not (%match-usage (%match-word #'item)))
       (split #'more (cons #'item items)))
      (_ (%match-items! plan (reverse items) rest value)))))

(define (%match-vector! plan items value)
  (%match-test! plan #`(vector? #,value))
  (cond ((any %match-ellipsis items)
         (%match-items! plan items #'() (%match-value! plan #`(vector->list #,value))))
        (else
         (%match-test! plan #`(= (vector-length #,value) #,(length items)))
         (for-each (lambda (item index)
                     (%match-pattern! plan item (%match-value! plan #`(vector-ref #,value #,index))))
                   items
                   (iota (length items))))))

(define (%match-items! plan items tail value)
  (cond ((null? items) (%match-pattern! plan tail value))
        ((and (pair? (cdr items)) (%match-ellipsis (cadr items)))
         => (lambda (least) (%match-repeated! plan (car items) least (cddr items) tail value)))
        (else
         (%match-test! plan #`(pair? #,value))
         (%match-pattern! plan (car items) (%match-value! plan #`(car #,value)))
         (%match-items! plan (cdr items) tail (%match-value! plan #`(cdr #,value))))))

(define (%match-repeated! plan item least after tail value)
  (cond ((find %match-ellipsis after)
         => (lambda (second) (%match-complain plan "a list can have only one ellipsis" second)))
        ((and (identifier? item) (= least 0) (null? after) (null? (syntax->datum tail)))
         (%match-test! plan #`(list? #,value))
         (%match-pattern! plan item value))
        (else
         (let ((count (%match-value! plan #`(- (%pair-count #,value) #,(length after)))))
           (%match-test! plan #`(>= #,count #,least))
           (%match-items! plan after tail (%match-loop! plan item count value))))))

; Matches the first count elements of value against item, and each variable of item against the list
; of what it matched. Returns the name of the rest of value.
(define (%match-loop! plan item count value)
  (let ((each (%match-empty-plan (%match-form plan))))
    (with-syntax (((loop rest left) (generate-temporaries '(loop rest left))))
      (%match-pattern! each item (%match-value! each #'(car rest)))
      (with-syntax (((variable ...) (%match-variables each))
                    ((found ...) (generate-temporaries (%match-variables each))))
        (%match-step! plan
                      (lambda (success failure)
                        #`(let loop ((rest #,value) (left #,count) (found '()) ...)
                            (if (= left 0)
                                #,success
                                #,(%match-code each
                                               #'(loop (cdr rest) (- left 1) (cons variable found) ...)
                                               failure)))))
        (for-each (lambda (name values) (%match-variable! plan name values))
                  #'(variable ...)
                  #'((reverse found) ...))
        #'rest))))
