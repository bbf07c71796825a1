;;; SRFI 111: boxes.

(define-record-type <box>
  (%make-box value)
  %box?
  (value %box-value %set-box-value!))

;; Returns a new box that holds value.
(define (box value) (%make-box value))

;; Returns whether object is a box.
(define (box? object) (%box? object))

;; Returns the value in box.
(define (unbox box)
  (%check-argument unbox %box? "a box" box 1)
  (%box-value box))

;; Makes box hold value.
(define (set-box! box value)
  (%check-argument set-box! %box? "a box" box 1)
  (%set-box-value! box value))
