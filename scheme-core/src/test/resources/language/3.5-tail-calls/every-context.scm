;; Each loop runs deeper than the depth limit allows, so it ends only if its call is a tail call.
(define turns 2500000)
(define-syntax spin
  (syntax-rules ()
    ((_ (again) expression)
     (let ()
       (define left turns)
       (define (again) (set! left (- left 1)) (if (= left 0) 'done (step)))
       (define step (car (list (lambda () expression))))
       (again)))))
(spin (again) (cond (#f 1) (else (case 1 ((1) (and #t (or #f (when #t (unless #f (again)))))))))) ; => done
(spin (again) (cond (1 => (lambda (x) (case x (else => (lambda (y) (again)))))))) ; => done
(spin (again) (let () (let* () (letrec () (letrec* () (begin 1 (do () (#t (again))))))))) ; => done
(spin (again) (let-values (((a) 1)) (let*-values () (let-syntax () (letrec-syntax () (again)))))) ; => done
(spin (again) ((case-lambda ((x) 1) (() (again))))) ; => done
