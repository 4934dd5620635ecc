"""`frtb check`: the faults that loading a rulebook does not find."""
