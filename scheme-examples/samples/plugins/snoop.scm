;; The sandbox has no files, not even the plug-in next door.
(define rival (call-with-input-file "karma.scm" read))
