(def at-least {bound}
  (def test {n} (>= n bound))
  test)

(def count {items} (if (= items []) 0 (+ 1 (count (tail items)))))

(var passes (filter (at-least 50) [72 45 90 58.5 31]))
(sout passes)
(sout ["mean" (/ (reduce + 0 passes) (count passes))])
(sout (< (head passes) 75))
