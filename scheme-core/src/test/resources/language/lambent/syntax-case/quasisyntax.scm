(syntax->datum #`(a #,(+ 1 2) #,@(list #'b 4) #(#,5) . #,6)) ; => (a 3 b 4 #(5) . 6)
(syntax->datum (with-syntax (((x ...) '(1 2))) #`((x #,(+ 1 1) #,@'(3)) ...))) ; => ((1 2 3) (2 2 3))
(equal? (syntax->datum #`#`(a #,(b #,(+ 1 2)))) '#`(a #,(b 3))) ; => #t
#`(#,@1) ; error: SyntaxError: quasisyntax: expected a list to splice, got 1
(with-syntax (((a b) '(1))) 0) ; error: SyntaxError: with-syntax: expected syntax that matches (a b), got (1)
