"""Scoring, statistics and the run folder."""
