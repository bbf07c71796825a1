;; Hygienic macros that are written as procedures, as in R6RS.
(define-library (lambent syntax-case)
  (export
   ... _ bound-identifier=? datum->syntax free-identifier=? generate-temporaries identifier?
   quasisyntax syntax syntax->datum syntax-case syntax-violation unsyntax unsyntax-splicing
   with-syntax))
