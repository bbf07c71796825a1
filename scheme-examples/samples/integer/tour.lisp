(define w 9)
(/ w 2)
(let ((h 4)) (* w h))
(undef w)
w
