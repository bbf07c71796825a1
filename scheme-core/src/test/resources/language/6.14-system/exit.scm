(exit) ; error: Exit: the script exited with status 0
(exit #t) ; error: Exit: the script exited with status 0
(exit #f) ; error: Exit: the script exited with status 1
(exit 'other) ; error: Exit: the script exited with status 1
(guard (e (#t 'caught)) (exit 7)) ; error: Exit: the script exited with status 7
(define left 0)
(define (leave-by how) (dynamic-wind list (lambda () (how 3)) (lambda () (set! left (+ left 1)))))
(leave-by exit) ; error: Exit: the script exited with status 3
left ; => 1
(leave-by emergency-exit) ; error: Exit: the script exited with status 3
left ; => 1
