;; Counts sheep for ever, and never gives up its turn.
(let count ((sheep 0))
  (count (+ sheep 1)))
