"""The SUMO files that hold a scenario's roads and background traffic."""

import tempfile
from dataclasses import replace
from pathlib import Path

from cosim.scenario.scenario import Scenario
from cosim.simulation.traffic_files import TrafficFiles, copy_traffic_files


def background_files(scenario: Scenario) -> TrafficFiles:
    if not scenario.settings.background.counts:
        return copy_traffic_files(scenario.sumo)
    # Imported here, since most scenarios can start without the readers and the solver.
    from cosim.background.from_counts import FITTED_ROUTES_FILE, fitted_background
    from cosim.background.slow_zones import SLOW_ZONES_FILE

    fitted, own = fitted_background(scenario), scenario.sumo.files
    with tempfile.TemporaryDirectory(prefix="cosim-") as folder:
        for name, content in fitted.files.items():
            Path(folder, name).write_bytes(content)
        # Counts are of all the traffic, so any other, or an earlier fit, would come on top.
        additional = [
            path for path in own.get("additional-files", ()) if path.name != SLOW_ZONES_FILE
        ]
        files = own | {
            "route-files": (Path(folder, FITTED_ROUTES_FILE),),
            "additional-files": (*additional, *Path(folder).glob(SLOW_ZONES_FILE)),
        }
        traffic = copy_traffic_files(replace(scenario.sumo, files=files))
    traffic.notes += fitted.notes
    if replaced := [path.name for path in own["route-files"] if path.name != FITTED_ROUTES_FILE]:
        traffic.notes.append(f"Traffic fitted to the counts replaces {', '.join(replaced)}.")
    return traffic
