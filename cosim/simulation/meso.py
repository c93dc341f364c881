"""The options that make mesoscopic SUMO agree with microscopic SUMO."""

MESO_OPTIONS = {
    "mesosim": "true",
    "meso-edgelength": "500",
    "meso-overtaking": "true",
    "meso-tls-penalty": "1",
}
