(import (prefix (srfi 6) s6:))
(read (s6:open-input-string "(a . b)")) ; => (a . b)
(let ((p (s6:open-output-string))) (write 'a p) (s6:get-output-string p)) ; => "a"
