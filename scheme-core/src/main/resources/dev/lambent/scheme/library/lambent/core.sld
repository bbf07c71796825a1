;; The names that a script has with no import, and that no other library gives.
(define-library (lambent core)
  (export pi sort undef))
