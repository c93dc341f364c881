"""What an observation cost, and whether it can be trusted."""
