"""The options that make mesoscopic SUMO agree with microscopic SUMO; see docs/calibration.md."""

MESO_OPTIONS = {
    "mesosim": "true",
    # Each segment costs time, and shorter ones bring trip times no closer to micro's.
    "meso-edgelength": "2000",
    # At the default of -1, freeways jam at flows that micro carries freely.
    "meso-jam-threshold": "-0.7",
    "meso-overtaking": "true",
    # A signal's mean delay. Its capacity is left out: meso runs actuated signals on fixed times,
    # which would jam junctions that micro clears.
    "meso-tls-penalty": "1",
}
