(list (expt 2 10) (expt 2 -1) (expt -2/3 3) (expt -2/3 -2)) ; => (1024 1/2 -8/27 9/4)
(expt 2 100) ; => 1267650600228229401496703205376
(list (expt 0 0) (expt 0.0 0) (expt 0 2.0) (expt 0 1+i) (expt 1/2 0)) ; => (1 1.0 0.0 0 1)
(list (expt 2.0 3) (expt -2.0 3) (expt -2 3.0) (expt 4 0.5)) ; => (8.0 -8.0 -8.0 2.0)
(list (expt 8 1/3) (expt 27/8 -2/3) (expt -4 1/2) (expt 2 1/2)) ; => (2 4/9 +2i 1.4142135623730951)
(= (expt (expt 12345 700) 1/7) (expt 12345 100)) ; => #t
(list (expt 1+i 8) (expt +i -1) (expt 1.0+1.0i 2)) ; => (16 -i 0.0+2.0i)
(define huge (+ (expt 10 30) 1))
(list (expt 1 huge) (expt -1 huge) (expt 0 huge) (expt +i huge) (expt -1.0 huge)) ; => (1 -1 0 +i -1.0)
