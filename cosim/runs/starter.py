"""Write a scenario folder to start from, for `cosim init`."""

import csv
import io
import math
import os
from collections.abc import Iterable, Sequence
from pathlib import Path

import tomli_w

from cosim.errors import InputError
from cosim.network.far_apart import far_apart_links
from cosim.network.net_file import read_road_graph
from cosim.scenario.bundled import find_scenario
from cosim.scenario.clock import format_clock
from cosim.scenario.settings import FleetSettings
from cosim.scenario.settings_file import read_settings, settings_toml
from cosim.scenario.sumocfg import read_sumocfg
from cosim.simulation.traffic_files import copy_traffic_files

_CONTAINERS_A_PAIR = 10
_LONGEST_WARMUP_MIN = 15
_LONGEST_INTERVAL_MIN = 15

_TEMPLATE = """\
# Paths are relative to this file. `cosim check` shows how it is understood.
format_version = 1

[network]
{sumocfg}
nodes = "nodes.csv"  # examples: put your own terminals and yards there

[time]
start = "{start}"
end = "{end}"  # of departures
interval_min = {interval_min}
warmup_min = {warmup_min}

[demand]
file = "demand.csv"  # an example too

[fleet]
electric_share = 0.5

[optimizer]
max_simulations = 8

[simulation]
replications = 3
"""


def init_from_scenario(folder: Path, name: str) -> list[Path]:
    """A copy of a scenario and all its files, with every setting written out."""
    settings, _ = read_settings(find_scenario(name), {})
    files: dict[str, bytes] = {}
    moved: dict[str, tuple[Path, ...]] = {}
    for setting, paths in settings.input_files().items():
        if setting == "network.sumocfg":  # It names other files, so it stays among them.
            moved[setting] = (_seen_from(folder, paths[0]),)
            continue
        names = []
        for path in paths:
            copy = path.name
            while copy in files:
                copy = f"_{copy}"
            files[copy] = path.read_bytes()
            names.append(Path(copy))
        moved[setting] = tuple(names)
    text = settings_toml(settings.with_files(moved))
    return _write_new(folder, {"scenario.toml": text.encode()} | files)


def init_from_sumocfg(folder: Path, sumocfg: Path) -> list[Path]:
    """Example nodes and demand on the user's roads, timed to lie inside their traffic."""
    config = read_sumocfg(sumocfg)
    graph = read_road_graph(config.net, FleetSettings().vehicle_class)
    origins, destinations = far_apart_links(graph)
    if not destinations:
        raise InputError(
            "No two of its edges are joined by a turn that is open to trucks.",
            file=config.net,
            remedy="Open some in netedit.",
        )
    traffic = copy_traffic_files(config)
    begin_s, span_min = config.begin_s, math.inf
    if traffic.has_traffic and traffic.last_departure_s > begin_s:
        begin_s = max(begin_s, traffic.first_departure_s // 60 * 60)
        span_min = (traffic.last_departure_s - begin_s) / 60
    # Warm-up and two intervals fill half of a short traffic's span, leaving time to arrive.
    warmup_min = round(min(span_min / 6, _LONGEST_WARMUP_MIN)) if traffic.has_traffic else 0
    interval_min = max(round(min(span_min / 6, _LONGEST_INTERVAL_MIN)), 1)
    start_s = math.ceil(begin_s) + 60 * warmup_min
    text = _TEMPLATE.format(
        sumocfg=tomli_w.dumps({"sumocfg": _seen_from(folder, sumocfg).as_posix()}).strip(),
        start=format_clock(start_s),
        end=format_clock(start_s + 120 * interval_min),
        interval_min=interval_min,
        warmup_min=warmup_min,
    )
    terminals = {f"terminal-{n}": graph.edge_ids[link] for n, link in enumerate(origins, 1)}
    yards = {f"yard-{n}": graph.edge_ids[link] for n, link in enumerate(destinations, 1)}
    demand = [(terminal, yard, _CONTAINERS_A_PAIR) for terminal in terminals for yard in yards]
    files = {
        "scenario.toml": text.encode(),
        "nodes.csv": _csv([("id", "edge"), *terminals.items(), *yards.items()]),
        "demand.csv": _csv([("origin", "destination", "containers"), *demand]),
    }
    return _write_new(folder, files)


def _seen_from(folder: Path, path: Path) -> Path:
    """A relative path where the two are close, so that they can be moved together."""
    folder, path = folder.resolve(), path.resolve()
    return Path(os.path.relpath(path, folder)) if path.is_relative_to(folder.parent) else path


def _csv(rows: Iterable[Sequence[object]]) -> bytes:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(rows)
    return text.getvalue().encode()


def _write_new(folder: Path, files: dict[str, bytes]) -> list[Path]:
    if folder.is_file():
        raise InputError("It is a file.", file=folder, remedy="Name a folder.")
    if taken := [name for name in files if (folder / name).exists()]:
        raise InputError(
            f"It already holds {', '.join(taken)}.", file=folder, remedy="Choose another folder."
        )
    folder.mkdir(parents=True, exist_ok=True)
    for name, content in files.items():
        (folder / name).write_bytes(content)
    return [folder / name for name in files]
