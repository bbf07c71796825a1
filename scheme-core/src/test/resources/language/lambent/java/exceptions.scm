(guard (e ((instance? e "java.io.IOException") 'io)
          ((instance? e IllegalArgumentException) (.getMessage e)))
  (Integer/parseInt "x")) ; => "For input string: \"x\""
(guard (e ((instance? e "java.io.IOException") (error-object-message e)))
  (.read (let ((reader (new java.io.StringReader ""))) (.close reader) reader))) ; => "Stream closed"
(raise (new java.io.IOException "mine")) ; error: RuntimeError: java.io.IOException: mine
(guard (e (#t (.getMessage e))) (error "ours" 1)) ; => "ours 1"
