"""One run, comparison or calibration from start to finish, with its checkpoints."""
