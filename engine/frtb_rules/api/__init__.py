"""The Python API. Each function mirrors the command of the same name."""
