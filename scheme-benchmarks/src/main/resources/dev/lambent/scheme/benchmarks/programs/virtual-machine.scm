;; A larger program: reads a small imperative language, parses it by precedence, compiles it for a
;; stack machine, and runs that.

(define source "
  fun steps(n) {
    count = 0;
    while 1 < n {
      if n % 2 < 1 { n = n / 2; } else { n = 3 * n + 1; }
      count = count + 1;
    }
    return count;
  }
  fun divisor(a, b) {
    if b < 1 { return a; } else { return divisor(b, a % b); }
  }
  fun main(limit) {
    total = 0;
    while 0 < limit {
      total = (total * 7 + steps(limit) + divisor(limit, 5040)) % 1000003;
      limit = limit - 1;
    }
    return total;
  }")

;;; Tokens are numbers, symbols for words, and characters for the rest.

(define (tokenize text)
  (define (run-end ok? i)
    (if (and (< i (string-length text)) (ok? (string-ref text i))) (run-end ok? (+ i 1)) i))
  (let scan ((i 0) (tokens '()))
    (define (take ok? convert)
      (let ((end (run-end ok? i)))
        (scan end (cons (convert (substring text i end)) tokens))))
    (if (= i (string-length text))
        (reverse tokens)
        (let ((c (string-ref text i)))
          (cond ((char-whitespace? c) (scan (+ i 1) tokens))
                ((char-numeric? c) (take char-numeric? string->number))
                ((char-alphabetic? c) (take char-alphabetic? string->symbol))
                (else (scan (+ i 1) (cons c tokens))))))))

;;; The parser gives a list of (name parameters body).

(define operators
  '((#\< 1 less) (#\+ 2 add) (#\- 2 subtract) (#\* 3 multiply) (#\/ 3 divide) (#\% 3 modulo)))

(define (parse tokens)
  (define (next!)
    (let ((token (car tokens)))
      (set! tokens (cdr tokens))
      token))
  (define (accept! token)
    (and (pair? tokens) (eqv? (car tokens) token) (next!)))
  (define (expect! token)
    (unless (accept! token) (error "expected" token)))
  (define (closed-by token tree)
    (expect! token)
    tree)
  (define (items-until close item)
    (if (accept! close)
        '()
        (let ((first (item)))
          (accept! #\,)
          (cons first (items-until close item)))))
  (define (operand)
    (let ((token (next!)))
      (cond ((number? token) `(constant ,token))
            ((eqv? token #\() (closed-by #\) (expression)))
            ((accept! #\() `(call ,token ,@(items-until #\) expression)))
            (else `(variable ,token)))))
  (define (binding-above level)
    (let extend ((left (operand)))
      (let ((operator (assv (car tokens) operators)))
        (if (and operator (> (cadr operator) level))
            (begin
              (next!)
              (extend `(operate ,(caddr operator) ,left ,(binding-above (cadr operator)))))
            left))))
  (define (expression) (binding-above 0))
  (define (block)
    (expect! #\{)
    `(block ,@(items-until #\} statement)))
  (define (statement)
    (let ((word (next!)))
      (case word
        ((while) (let ((test (expression))) `(while ,test ,(block))))
        ((if) (let* ((test (expression)) (then (block)))
                `(if ,test ,then ,(if (accept! 'else) (block) '(block)))))
        ((return) (closed-by #\; `(return ,(expression))))
        (else (expect! #\=) (closed-by #\; `(assign ,word ,(expression)))))))
  (let functions ()
    (if (accept! 'fun)
        (let* ((name (closed-by #\( (next!)))
               (parameters (items-until #\) next!))
               (body (block)))
          (cons (list name parameters body) (functions)))
        '())))

;;; The compiler. Jumps are relative, and a function's variables are slots of its frame.

(define-record-type <instruction> (instruction operation operand) instruction?
  (operation instruction-operation)
  (operand instruction-operand))

(define-record-type <function> (make-function arity slots code) function?
  (arity function-arity)
  (slots function-slots)
  (code function-code))

(define (compile-function name parameters body)
  (define variables (reverse parameters))
  (define (slot variable)
    (unless (memq variable variables) (set! variables (cons variable variables)))
    (- (length (memq variable variables)) 1))
  (define (emit operation operand) (list (instruction operation operand)))
  (define (compile-all trees)
    (if (null? trees)
        '()
        (let ((first (compile-tree (car trees))))
          (append first (compile-all (cdr trees))))))
  (define (compile-tree tree)
    (case (car tree)
      ((constant) (emit 'push (cadr tree)))
      ((variable) (emit 'load (slot (cadr tree))))
      ((operate) (append (compile-all (cddr tree)) (emit (cadr tree) #f)))
      ((call) (append (compile-all (cddr tree)) (emit 'call (cadr tree))))
      ((assign) (append (compile-all (cddr tree)) (emit 'store (slot (cadr tree)))))
      ((return) (append (compile-all (cdr tree)) (emit 'return #f)))
      ((block) (compile-all (cdr tree)))
      ((while)
       (let* ((test (compile-tree (cadr tree)))
              (body (compile-tree (caddr tree))))
         (append test (emit 'unless (+ (length body) 2))
                 body (emit 'jump (- -1 (length body) (length test))))))
      ((if)
       (let* ((test (compile-tree (cadr tree)))
              (then (compile-tree (caddr tree)))
              (otherwise (compile-tree (cadddr tree))))
         (append test (emit 'unless (+ (length then) 2))
                 then (emit 'jump (+ (length otherwise) 1))
                 otherwise)))))
  (let ((code (list->vector (compile-tree body))))
    (cons name (make-function (length parameters) (length variables) code))))

;;; The machine. The stack is a list, with a function's last argument on top.

(define (invoke functions name stack)
  (let* ((function (cdr (assq name functions)))
         (code (function-code function))
         (frame (make-vector (function-slots function) 0)))
    (define (step at stack)
      (let* ((current (vector-ref code at))
             (operand (instruction-operand current)))
        (define (binary operation)
          (step (+ at 1) (cons (operation (cadr stack) (car stack)) (cddr stack))))
        (case (instruction-operation current)
          ((push) (step (+ at 1) (cons operand stack)))
          ((load) (step (+ at 1) (cons (vector-ref frame operand) stack)))
          ((store) (vector-set! frame operand (car stack)) (step (+ at 1) (cdr stack)))
          ((less) (binary <))
          ((add) (binary +))
          ((subtract) (binary -))
          ((multiply) (binary *))
          ((divide) (binary quotient))
          ((modulo) (binary modulo))
          ((jump) (step (+ at operand) stack))
          ((unless) (step (+ at (if (car stack) 1 operand)) (cdr stack)))
          ((call) (step (+ at 1) (invoke functions operand stack)))
          ((return) stack))))
    (do ((slot (- (function-arity function) 1) (- slot 1))
         (stack stack (cdr stack)))
        ((< slot 0) (step 0 stack))
      (vector-set! frame slot (car stack)))))

(define (run size)
  (checksum-of size
               (lambda (i)
                 (let ((functions (map (lambda (tree) (apply compile-function tree))
                                       (parse (tokenize source)))))
                   (car (invoke functions 'main (list (+ 20 (remainder i 40)))))))))
