"""Power models and energy-by-speed curves, in pure NumPy."""
