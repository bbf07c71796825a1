; stopped by: TIME
(let retry () (guard (e (#t #f)) lenght) (retry))
