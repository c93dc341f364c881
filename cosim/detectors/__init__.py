"""Detector files, and the flows that they measure on a network. Start at `measured.py`."""
