(map char->integer (string->list "\a\b\t\n\r\"\\\|")) ; => (7 8 9 10 13 34 92 124)
"\x41;\x3bb;\x1D11E;\x0;" ; => "Aλ𝄞\x0;"
"one \
     line" ; => "one line"
"two
lines" ; => "two\nlines"
"C:\dir" ; error: SyntaxError: expected one of a b t n r x " \ | after \, got d (a backslash is written \\)
"\x41" ; error: SyntaxError: expected hexadecimal digits and a semicolon, as in \x41;, got \x41
"\xDC00;" ; error: SyntaxError: expected a Unicode scalar value, got \xDC00;
"a\ b" ; error: SyntaxError: expected the end of the line after \ and a space
"open ; error: SyntaxError: expected " to close this string, got the end of the text
