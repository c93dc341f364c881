"""The step that plans tours: each is a column, priced on the link model."""
