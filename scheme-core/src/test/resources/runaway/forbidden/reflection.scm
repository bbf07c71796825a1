; ends in: RuntimeError: .getClass: access denied
(.getClass (never))
