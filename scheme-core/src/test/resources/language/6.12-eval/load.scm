(load "twice.scm") ; => loaded
(twice 4) ; => 8
(define own (environment '(scheme base)))
(load "twice.scm" own)
(eval '(twice 1) own) ; => 2
(guard (e ((file-error? e) 'missing)) (load "no-such-file.scm")) ; => missing
