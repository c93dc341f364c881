"""What survives a kill: keys, checkpoints, and files that are whole or absent."""
