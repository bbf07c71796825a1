;; Tail calls and characters: a scanner whose states are procedures that call one another.

(define fragments
  '#("total " "x1" " = " "42 " "3.25" "; " "\"a \\\"quoted\\\" text\"" "# a remark\n" "(" ") " "rate_2 "))

(define (make-source count)
  (let ((random (make-random 11)))
    (apply string-append
           (tabulate count (lambda (i) (vector-ref fragments (random (vector-length fragments))))))))

(define (char-at text i)
  (if (< i (string-length text)) (string-ref text i) #\x0))

(define (between text i sum)
  (let ((c (char-at text i)))
    (cond ((char=? c #\x0) sum)
          ((char-whitespace? c) (between text (+ i 1) sum))
          ((char-alphabetic? c) (in-name text (+ i 1) sum))
          ((char-numeric? c) (in-integer text (+ i 1) sum))
          ((char=? c #\") (in-string text (+ i 1) sum))
          ((char=? c #\#) (in-remark text (+ i 1) sum))
          (else (token 1 text (+ i 1) sum)))))

(define (token kind text i sum)
  (between text i (+ sum (* kind i))))

(define (in-name text i sum)
  (let ((c (char-at text i)))
    (if (or (char-alphabetic? c) (char-numeric? c) (char=? c #\_))
        (in-name text (+ i 1) sum)
        (token 2 text i sum))))

(define (in-integer text i sum)
  (let ((c (char-at text i)))
    (cond ((char-numeric? c) (in-integer text (+ i 1) sum))
          ((char=? c #\.) (in-fraction text (+ i 1) sum))
          (else (token 3 text i sum)))))

(define (in-fraction text i sum)
  (if (char-numeric? (char-at text i))
      (in-fraction text (+ i 1) sum)
      (token 4 text i sum)))

(define (in-string text i sum)
  (case (char-at text i)
    ((#\" #\x0) (token 5 text (+ i 1) sum))
    ((#\\) (in-escape text (+ i 1) sum))
    (else (in-string text (+ i 1) sum))))

(define (in-escape text i sum)
  (in-string text (+ i 1) sum))

(define (in-remark text i sum)
  (case (char-at text i)
    ((#\newline #\x0) (between text i sum))
    (else (in-remark text (+ i 1) sum))))

(define (run size)
  (let ((text (make-source 200)))
    (checksum-of size (lambda (i) (between text 0 i)))))
