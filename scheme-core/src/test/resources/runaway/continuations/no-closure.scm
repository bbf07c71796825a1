; stopped by: TIME, STEPS
((call/cc call/cc) (call/cc call/cc))
