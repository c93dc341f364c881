"""Plans read and written, as tables and route files."""
