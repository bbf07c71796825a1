; ends in: NameError: unbound variable %library-state
(%library-state 'key)
