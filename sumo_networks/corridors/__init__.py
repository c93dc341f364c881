"""Build a SUMO network from a short table of roads and the places where they meet."""
