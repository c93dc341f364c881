"""What the user asks: the settings, and the files that they name."""
