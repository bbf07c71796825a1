; ends in: RuntimeError: .complete: access denied
(.complete (never) 1)
