(string-upcase "straße ﬁn") ; => "STRASSE FIN"
(string-downcase "ΟΔΟΣ ΣΟΣ. Σ") ; => "οδος σος. σ"
(string-foldcase "Maß ΟΔΟΣ ẞ ı") ; => "mass οδοσ ss ı"
(string-length (string-downcase "İ")) ; => 2
