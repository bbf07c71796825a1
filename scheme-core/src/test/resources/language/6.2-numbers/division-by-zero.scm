(/ 1 0) ; error: RuntimeError: /: division by zero
(/ 1.5 0) ; error: RuntimeError: /: division by zero
(/ 0) ; error: RuntimeError: /: division by zero
(/ +i 0) ; error: RuntimeError: /: division by zero
(modulo 1 0) ; error: RuntimeError: modulo: division by zero
(quotient (expt 10 30) 0.0) ; error: RuntimeError: quotient: division by zero
(expt 0 -1) ; error: RuntimeError: expt: division by zero
(list (/ 1 0.0) (/ -1 0.0) (/ 0.0 0.0)) ; => (+inf.0 -inf.0 +nan.0)
