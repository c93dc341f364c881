"""The paper's own step: one LP for each simulation."""
