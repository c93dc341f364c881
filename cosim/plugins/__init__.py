"""A researcher's own code. It is loaded only when a command line or a Python call names it."""
