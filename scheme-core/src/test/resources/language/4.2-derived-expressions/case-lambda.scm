(define area (case-lambda ((side) (area side side)) ((a b) (* a b)) ((a b c . more) more)))
(list (area 3) (area 2 5) (area 1 2 3 4)) ; => (9 10 (4))
(area) ; error: RuntimeError: area: expected ...
(case-lambda (x)) ; error: SyntaxError: case-lambda: expected a clause (parameters body ...), got (x)
