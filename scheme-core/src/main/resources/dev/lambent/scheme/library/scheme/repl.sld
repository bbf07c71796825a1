;; The environment of the running script.
(define-library (scheme repl)
  (export
   interaction-environment))
