(+ 1 #t) ; error: RuntimeError: +: expected a number as argument 2, got #t
(* 1 2 'x) ; error: RuntimeError: *: expected a number as argument 3, got x
(- "1") ; error: RuntimeError: -: expected a number as argument 1, got "1"
(/ 'x) ; error: RuntimeError: /: expected a number as argument 1, got x
(< 2 1 'x) ; error: RuntimeError: <: expected a number as argument 3, got x
(< 1 +i) ; error: RuntimeError: <: expected a real number as argument 2, got +i
(abs +i) ; error: RuntimeError: abs: expected a real number as argument 1, got +i
(abs) ; error: RuntimeError: abs: expected 1 argument, got 0
(even? 1.5) ; error: RuntimeError: even?: expected an integer as argument 1, got 1.5
(modulo 5 1/2) ; error: RuntimeError: modulo: expected an integer as argument 2, got 1/2
(zero? '()) ; error: RuntimeError: zero?: expected a number as argument 1, got ()
(exact +inf.0) ; error: RuntimeError: exact: expected a finite number as argument 1, got +inf.0
(numerator +nan.0) ; error: RuntimeError: numerator: expected a rational number as argument 1, got +nan.0
