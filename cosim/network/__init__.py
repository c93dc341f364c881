"""Roads, places and paths."""
