(string->utf8 "aλ\x1F600;" 1) ; => #u8(206 187 240 159 152 128)
(utf8->string #u8(97 206 187 98) 1 3) ; => "λ"
(string-length (utf8->string #u8(239 191 189))) ; => 1
(utf8->string #u8(97 206)) ; error: RuntimeError: utf8->string: the bytes at index 1 are not valid UTF-8
