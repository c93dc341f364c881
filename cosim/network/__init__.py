"""The roads that trucks may use, the service network, and paths through them."""
