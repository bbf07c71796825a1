; ends in: exit
(emergency-exit 3)
