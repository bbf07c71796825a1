;; Java's classes and objects, as far as the host allows them.
(define-library (lambent java)
  (export ->list import-class instance? java-null java-null? java-overload new ref ref-set!))
