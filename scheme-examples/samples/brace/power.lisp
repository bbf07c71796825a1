(var base 2)
(def power {n} (if (= n 0) then 1 else (* base (power (- n 1)))))
(sout (power 5))

(put base 3)
(sout (map power [1 2 3]))
