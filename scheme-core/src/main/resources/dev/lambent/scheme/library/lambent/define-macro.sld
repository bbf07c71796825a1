;; Macros without hygiene, for older code.
(define-library (lambent define-macro)
  (export
   define-macro gensym))
