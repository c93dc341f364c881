"""Finding plans: the loop, the LP, routes and baselines."""
