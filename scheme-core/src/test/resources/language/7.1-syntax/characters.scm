(map char->integer '(#\alarm #\backspace #\delete #\escape #\newline #\null #\return #\space #\tab)) ; => (7 8 127 27 10 0 13 32 9)
'(#\a #\A #\x #\( #\) #\; #\' #\λ #\𝄞) ; => (#\a #\A #\x #\( #\) #\; #\' #\λ #\𝄞)
'(#\x41 #\x3BB #\x1 #\xA0) ; => (#\A #\λ #\x1 #\xa0)
'(#\(#\)) ; => (#\( #\))
#\spade ; error: SyntaxError: expected a character such as #\a, #\space or #\x41, got #\spade
#\xD800 ; error: SyntaxError: expected a character...
#\x110000 ; error: SyntaxError: expected a character...
