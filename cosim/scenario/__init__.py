"""What the user asks: settings, demand, fleet, and the readers of their files."""
