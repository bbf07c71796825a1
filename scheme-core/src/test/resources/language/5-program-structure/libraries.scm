(define-library (counter)
  (export count bump! (rename twice! bump-twice!))
  (import (scheme base))
  (begin
    (define count 0)
    (define (bump!) (add! 1))
    (define-syntax add! (syntax-rules () ((_ n) (set! count (+ count n)))))
    (define-syntax twice! (syntax-rules () ((_) (add! 2)))))) ; => #<unspecified>
(define (peek) count)
(import (only (counter) count bump! bump-twice!))
(bump!)
(bump-twice!)
(peek) ; => 3
(set! count 0) ; error: SyntaxError: set!: count is imported, and only the library that defines it can assign it
(define count 'mine)
(bump!)
(import (prefix (counter) c:))
(list (peek) c:count) ; => (mine 4)
