"""The co-simulation loop and its steps."""
