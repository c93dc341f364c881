"""What a run gives: its tables, figures, statistics and folder."""
