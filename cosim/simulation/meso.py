"""The options that make mesoscopic SUMO agree with microscopic SUMO; see README.md beside it."""

from collections.abc import Mapping

from cosim.simulation.sumo_xml import is_true, number_in

MESO_OPTIONS = {
    "mesosim": "true",
    # A queue spills back when its road is full. The older model jams at a threshold instead,
    # which any speed sign resets for good.
    "meso-ltm": "true",
    "meso-junction-control": "true",
    # Each segment costs time, and shorter ones bring trip times no closer to micro's.
    "meso-edgelength": "2000",
    "meso-overtaking": "true",
}
# At the default threshold of -1, freeways jam at flows that micro carries freely.
_OLDER_MODEL = {"meso-ltm": "false", "meso-jam-threshold": "-0.7"}
_ONLY_IN_OLDER_MODEL = {"meso-jam-threshold", "meso-taufj"}
_MEAN_SIGNAL_DELAY = {"meso-tls-penalty": "1"}

MESO_REMEDY = (
    "Meso, on which hybrid rests too, cannot run all that micro can, such as a state saved in "
    "micro, a calibrator of vehicle types, or meso-lane-queue with meso-junction-control. If that "
    'is the cause, take it out, or set simulation.search and simulation.score to "micro".'
)


def meso_options(own: Mapping[str, str]) -> dict[str, str]:
    """A user's own options win, as they are likely calibrated to their roads. Ours suit them."""
    options = dict(MESO_OPTIONS)
    if not is_true(own.get("meso-ltm", str(_ONLY_IN_OLDER_MODEL.isdisjoint(own)))):
        options |= _OLDER_MODEL
    if is_true(own.get("meso-lane-queue")):  # With junction control, it can crash SUMO 1.28.
        options["meso-junction-control"] = "false"
    if not stops_at_red(options | dict(own)):
        options |= _MEAN_SIGNAL_DELAY
    return options | dict(own)


def stops_at_red(options: Mapping[str, str]) -> bool:
    """Otherwise SUMO ignores a signal's phases, and charges its penalties."""
    penalties = (number_in(options.get(f"meso-{x}-penalty")) for x in ("tls", "tls-flow"))
    return is_true(options["meso-junction-control"]) and not any(penalties)
