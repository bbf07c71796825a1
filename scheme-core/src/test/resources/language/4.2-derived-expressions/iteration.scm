(do ((v (make-vector 3)) (i 0 (+ i 1))) ((= i 3) v) (vector-set! v i i)) ; => #(0 1 2)
(do ((i 0 (+ i 1)) (all '() (cons (lambda () i) all))) ((= i 3) (map (lambda (f) (f)) all))) ; => (2 1 0)
(do () (#t)) ; => #<unspecified>
(let loop ((i 0) (sum 0)) (if (> i 100) sum (loop (+ i 1) (+ sum i)))) ; => 5050
(let - ((n (- 1))) n) ; => -1
(let loop ((loop 1)) loop) ; => 1
(let depth ((n 3)) (if (= n 0) 0 (+ 1 (depth (- n 1))))) ; => 3
(do ((i 0 1 2)) (#t)) ; error: SyntaxError: do: expected a binding (variable init [step]), got (i 0 1 2)
(do () ()) ; error: SyntaxError: do: expected an exit clause (test result ...), got ()
(let loop ()) ; error: SyntaxError: let: expected (let [name] ((variable init) ...) body ...), got (let loop ())
