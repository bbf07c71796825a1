; ends in: RuntimeError: new: access denied
(new "java.lang.StringBuilder")
