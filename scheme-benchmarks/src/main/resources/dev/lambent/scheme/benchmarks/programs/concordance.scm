;; Strings: splits a text into words, counts them in a hash table of its own, and wraps the lines.

(define syllables '#("ka" "Lo" "mi" "ren" "Tu" "sha" "vel" "o" "dri" "an"))

(define (make-text random words)
  (define (word i)
    (let ((parts (tabulate (+ 1 (random 3)) (lambda (i) (vector-ref syllables (random 10))))))
      (string-append (apply string-append parts) (if (= (random 8) 0) ", " " "))))
  (apply string-append (tabulate words word)))

(define (words-of text)
  (let scan ((start 0) (i 0) (words '()))
    (cond ((= i (string-length text)) (reverse words))
          ((char-alphabetic? (string-ref text i)) (scan start (+ i 1) words))
          ((= start i) (scan (+ i 1) (+ i 1) words))
          (else (scan (+ i 1) (+ i 1) (cons (string-downcase (substring text start i)) words))))))

(define (hash-of word)
  (checksum-of (string-length word) (lambda (i) (char->integer (string-ref word i)))))

(define (count! table word)
  (let* ((slot (remainder (hash-of word) (vector-length table)))
         (entry (assoc word (vector-ref table slot))))
    (if entry
        (set-cdr! entry (+ (cdr entry) 1))
        (vector-set! table slot (cons (cons word 1) (vector-ref table slot))))))

(define (capitalize word)
  (let ((copy (string-copy word)))
    (string-set! copy 0 (char-upcase (string-ref word 0)))
    copy))

(define (wrap words width)
  (let fill ((words (cdr words)) (line (capitalize (car words))) (lines '()))
    (cond ((null? words) (reverse (cons line lines)))
          ((< (+ (string-length line) (string-length (car words))) width)
           (fill (cdr words) (string-append line " " (car words)) lines))
          (else (fill (cdr words) (capitalize (car words)) (cons line lines))))))

(define (earliest lines)
  (do ((rest lines (cdr rest))
       (first (car lines) (if (string<? (car rest) first) (car rest) first)))
      ((null? rest) first)))

(define (run size)
  (let ((random (make-random 29))
        (table (make-vector 509 '())))
    (checksum-of size
                 (lambda (i)
                   (let ((words (words-of (make-text random 200))))
                     (for-each (lambda (word) (count! table word)) words)
                     (+ (hash-of (earliest (wrap words 60)))
                        (cdr (assoc (car words)
                                    (vector-ref table (remainder (hash-of (car words)) 509))))))))))
