(define (keys-kept keys . options)
  (hash-table-keys (apply alist->hash-table (map list keys) options)))
(keys-kept (list (list 1) (list 1) 1.5 (+ 1 0.5)) eqv?) ; => ((1) (1) 1.5)
(keys-kept '("a" "A" "a") string=?) ; => ("a" "A")
(keys-kept '("Maß" "MASS") string-ci=?) ; => ("Maß")
(keys-kept '(1 1.0 0.0 -0.0 1/2 0.5) =) ; => (1 0.0 1/2)
(length (keys-kept (list (circular-list 1 2) (circular-list 1 2 1 2)))) ; => 1
(define (same-digit? a b) (= (modulo a 10) (modulo b 10)))
(keys-kept '(1 11 2) same-digit? (lambda (n) (modulo n 10))) ; => (1 2)
(keys-kept '(1 11 2) same-digit? (lambda (n bound) 0)) ; => (1 2)
(eq? (hash-table-hash-function (make-hash-table string=?)) string-hash) ; => #t
(keys-kept '(a) string=?) ; error: RuntimeError: alist->hash-table: expected a string as the key, got a
(keys-kept '(1) eqv? list) ; error: RuntimeError: alist->hash-table: expected an exact integer from the hash procedure, got (1)
