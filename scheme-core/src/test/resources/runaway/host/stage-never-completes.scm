; stopped by: TIME
(await (never))
