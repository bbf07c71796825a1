;; Java's null. A test takes it for false.
(define java-null (%java-null))
