"""The public functions, and the progress display that they share with the command line."""
