; ends in: RuntimeError: get-environment-variable: access denied
(get-environment-variable "PATH")
