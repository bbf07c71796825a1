'('a `b ,c ,@d) ; => ((quote a) (quasiquote b) (unquote c) (unquote-splicing d))
'(#'a #`b #,c #,@d) ; => ((syntax a) (quasisyntax b) (unsyntax c) (unsyntax-splicing d))
'(a ') ; error: SyntaxError: expected a datum after ', got )
' ; error: SyntaxError: expected a datum after ', got the end of the text
