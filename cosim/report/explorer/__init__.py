"""The data of the map that a reader explores. Its script is in templates/map."""
