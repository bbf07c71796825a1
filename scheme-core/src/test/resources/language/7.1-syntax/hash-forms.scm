'(#t #true #f #false #T #FALSE) ; => (#t #t #f #f #t #f)
'(#xff #b101 #e1.5 #i1/2 #X#E10) ; => (255 5 3/2 0.5 16)
'(#u8() #u8(0 #xff) #U8(1)) ; => (#u8() #u8(0 255) #u8(1))
#u8(256) ; error: SyntaxError: expected an integer from 0 to 255 in a bytevector, got 256
#u8(1.0) ; error: SyntaxError: expected an integer from 0 to 255 in a bytevector, got 1.0
#u8((1)) ; error: SyntaxError: expected an integer from 0 to 255 in a bytevector, got (
#xfg ; error: SyntaxError: expected a number, got #xfg
#tru ; error: SyntaxError: expected a boolean, character, number, vector, bytevector or label after #, got #tru
#:key ; error: SyntaxError: expected a boolean, ...
