"""Studies: a grid of runs, on worker processes, in a folder that survives a kill."""
