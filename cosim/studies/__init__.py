"""Grids of runs in a long-lived process."""
