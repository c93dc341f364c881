"""The link flows that the bundled networks' traffic was fitted to."""

import filecmp
from pathlib import Path

from cosim.scenario.bundled import bundled_root


def shipped_flows_file(net: Path) -> Path | None:
    """The table that belongs to a bundled network, or to a copy of one."""
    for bundled in sorted(bundled_root().glob("sumo_networks/*/*.net.xml*")):
        part = bundled.name.partition(".")[0]
        table = bundled_root() / "demand" / bundled.parent.name / f"{part}.flows.csv"
        if table.is_file() and filecmp.cmp(net, bundled, shallow=False):
            return table
    return None
