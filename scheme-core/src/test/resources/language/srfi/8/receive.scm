(import (srfi 8))
(receive (a . rest) (values 1 2 3) (list a rest)) ; => (1 (2 3))
(receive all (values) all) ; => ()
(receive (a b) (values 1) a) ; error: RuntimeError: ...
