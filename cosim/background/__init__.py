"""Background traffic: routed flows fitted to link flows, and the route file that holds them."""
