;; Pretty printing, whole files, and output as a string.
(define-library (lambent io)
  (export
   bytevector->file call-with-output-string file->bytevector file->string pretty-print string->file
   with-output-to-string))
