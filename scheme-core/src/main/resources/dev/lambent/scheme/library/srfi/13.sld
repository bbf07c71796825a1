;; Strings: searching, trimming, padding, joining and folding. A test is a character, a character
;; set or a predicate. What R7RS has too is the same procedure, so string-upcase and string-downcase
;; use the full case mappings. Nothing shares storage: a /shared name is another for the plain one.
(define-library (srfi 13)
  (export
   string? string-null? string-every string-any make-string string string-tabulate
   string->list list->string reverse-list->string string-join
   string-length string-ref string-copy (rename substring substring/shared) string-copy!
   string-take string-take-right string-drop string-drop-right string-pad string-pad-right
   string-trim string-trim-right string-trim-both string-set! string-fill!
   string-compare string-compare-ci string= string<> string< string> string<= string>=
   string-ci= string-ci<> string-ci< string-ci> string-ci<= string-ci>=
   string-hash (rename string-ci-hash string-hash-ci)
   string-prefix-length string-suffix-length string-prefix-length-ci string-suffix-length-ci
   string-prefix? string-suffix? string-prefix-ci? string-suffix-ci?
   string-index string-index-right string-skip string-skip-right string-count
   string-contains string-contains-ci
   string-titlecase string-upcase string-downcase string-titlecase! string-upcase! string-downcase!
   string-reverse string-reverse! string-append string-concatenate string-concatenate-reverse
   (rename string-append string-append/shared)
   (rename string-concatenate string-concatenate/shared)
   (rename string-concatenate-reverse string-concatenate-reverse/shared)
   string-map string-map! string-fold string-fold-right string-unfold string-unfold-right
   string-for-each string-for-each-index xsubstring string-xcopy! string-replace string-tokenize
   string-filter string-delete
   string-parse-start+end string-parse-final-start+end let-string-start+end check-substring-spec
   substring-spec-ok? make-kmp-restart-vector kmp-step string-kmp-partial-search))
