(define in (open-input-bytevector #u8(255 1 2 3 4 5)))
(peek-u8 in) ; => 255
(read-u8 in) ; => 255
(u8-ready? in) ; => #t
(read-bytevector 0 in) ; => #u8()
(read-bytevector 2 in) ; => #u8(1 2)
(define target (make-bytevector 6 9))
(read-bytevector! target in 1) ; => 3
target ; => #u8(9 3 4 5 9 9)
(list (read-u8 in) (read-bytevector 1 in) (read-bytevector! target in)) ; => (#<eof> #<eof> #<eof>)
(read-bytevector 1000000000000 (open-input-bytevector #u8(1))) ; => #u8(1)
(read-bytevector! target in 4 7) ; error: RuntimeError: read-bytevector!: end 7 is out of range for length 6
(define out (open-output-bytevector))
(write-u8 200 out)
(write-bytevector #u8(1 2 3 4) out 1 3)
(get-output-bytevector out) ; => #u8(200 2 3)
(write-bytevector (make-bytevector 1000 0) out)
(bytevector-length (get-output-bytevector out)) ; => 1003
(write-u8 256 out) ; error: RuntimeError: write-u8: expected an integer from 0 to 255 as argument 1, got 256
(get-output-string out) ; error: RuntimeError: get-output-string: expected a string output port as argument 1...
