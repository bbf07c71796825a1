;; Eats whatever is here, and walks on.
(let live ()
  (await (if (> (.look self 0) 2) (.graze self) (.walk self 1)))
  (live))
