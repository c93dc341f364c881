"""Micro around the fleet, fed by the whole network in meso."""
