"""What a summary says of each truck type."""

from typing import Any

from cosim.scenario.trucks import BUILT_IN_TYPES, DIESEL


def types_to_list(summary: dict[str, Any]) -> dict[str, dict[str, Any]]:
    """The figures of the types that drove, if the totals of fuel and electricity do not tell them.

    The first release wrote none.
    """
    drove = {name: own for name, own in summary.get("by_type", {}).items() if own["trucks"]}
    return {} if drove.keys() <= set(BUILT_IN_TYPES) else drove


def fuel_name(*summaries: dict[str, Any]) -> str:
    """What to call `fuel_l`, which a type of the user's may have filled with anything."""
    types = (item for summary in summaries for item in types_to_list(summary).items())
    return "fuel" if any(name != DIESEL and own["fuel_l"] for name, own in types) else DIESEL
