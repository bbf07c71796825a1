;;; The port parameters, and the procedures on ports that call procedures.

;; (current-input-port): The parameter that holds the port to read from by default.
(define current-input-port (%input-port-parameter))

;; (current-output-port): The parameter that holds the port to write to by default.
(define current-output-port (%output-port-parameter))

;; (current-error-port): The parameter that holds the port for errors and warnings.
(define current-error-port (%error-port-parameter))

;; Calls procedure with port. If it returns, closes the port and returns what it returned.
(define (call-with-port port procedure)
  (%check-argument call-with-port port? "a port" port 1)
  (%check-procedure call-with-port procedure 2)
  (let ((result (procedure port)))
    (close-port port)
    result))

;; Calls procedure with a port that reads file, and closes the port if it returns.
(define (call-with-input-file file procedure)
  (%check-procedure call-with-input-file procedure 2)
  (call-with-port (%open-file 'call-with-input-file file #f) procedure))

;; Calls procedure with a port that writes file, and closes the port if it returns.
(define (call-with-output-file file procedure)
  (%check-procedure call-with-output-file procedure 2)
  (call-with-port (%open-file 'call-with-output-file file #t) procedure))

;; Calls thunk with the current input port reading file, and closes the port if it returns.
(define (with-input-from-file file thunk)
  (%check-procedure with-input-from-file thunk 2)
  (call-with-port (%open-file 'with-input-from-file file #f)
                  (lambda (port) (parameterize ((current-input-port port)) (thunk)))))

;; Calls thunk with the current output port writing file, and closes the port if it returns.
(define (with-output-to-file file thunk)
  (%check-procedure with-output-to-file thunk 2)
  (call-with-port (%open-file 'with-output-to-file file #t)
                  (lambda (port) (parameterize ((current-output-port port)) (thunk)))))

;; Calls procedure with a string port, and returns what it wrote there.
(define (call-with-output-string procedure)
  (%check-procedure call-with-output-string procedure 1)
  (let ((port (open-output-string)))
    (procedure port)
    (get-output-string port)))

;; Calls thunk, and returns what it wrote to the current output port, as a string.
(define (with-output-to-string thunk)
  (%check-procedure with-output-to-string thunk 1)
  (call-with-output-string
   (lambda (port) (parameterize ((current-output-port port)) (thunk)))))
