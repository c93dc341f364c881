"""Plan and seed in, observation out."""
