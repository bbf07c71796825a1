; stopped by: TIME, STEPS
(call-for-ever list)
