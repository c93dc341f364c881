"""What survives a kill: checkpoints, the keys that name them, and the folder to resume in."""
