(define bytes (make-bytevector 3 7))
(bytevector-u8-set! bytes 0 255)
(list (bytevector-u8-ref bytes 0) (bytevector-length bytes)) ; => (255 3)
(bytevector-copy! bytes 1 bytes 0 2)
(bytevector-append bytes (bytevector-copy bytes 2) (bytevector 1)) ; => #u8(255 255 7 7 1)
(bytevector 1 256) ; error: RuntimeError: bytevector: expected an exact integer from 0 to 255 as argument 2, got 256
(bytevector-u8-ref bytes 3) ; error: RuntimeError: bytevector-u8-ref: index 3 is out of range for length 3
