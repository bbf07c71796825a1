;; Regular expressions, in the syntax of java.util.regex. A pattern is a regex or a string.
(define-library (lambent regex)
  (export
   regex regex-contains? regex-end regex-group regex-groups regex-match regex-match? regex-matches?
   regex-quote regex-replace regex-replace-all regex-search regex-search-all regex-split regex-start
   regex?))
