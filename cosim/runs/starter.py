"""Write a scenario folder to start from, for `cosim init`."""

import gzip
import math
import os
import re
import tempfile
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import tomli_w

from cosim.background.assumed import assumed_traffic
from cosim.errors import InputError
from cosim.network.file_kinds import Kind, kind_of
from cosim.network.net_file import read_road_graph
from cosim.results.disk import holds
from cosim.runs.starter_tables import DEMAND, OwnTables, nodes_and_demand
from cosim.scenario.bundled import find_scenario
from cosim.scenario.clock import format_clock
from cosim.scenario.limits import check_sumo_file_size
from cosim.scenario.nodes import read_nodes
from cosim.scenario.settings import FleetSettings
from cosim.scenario.settings_file import read_settings, settings_toml
from cosim.scenario.sumocfg import read_sumocfg
from cosim.simulation.traffic_files import copy_traffic_files
from cosim.tables.text import open_unpacked

_SCENARIO, _NET, _TRAFFIC = "scenario.toml", "roads.net.xml.gz", "assumed.rou.xml.gz"
_NO_TABLES = OwnTables()
_BUILT_WITH = re.compile(
    rb"(?s)(<!-- generated on [^\n]*\n(?:(?!-->).)*?)<\w*[cC]onfiguration.*?(?=-->)"
)
_MORNING_S = 7 * 3600
_LONGEST_WARMUP_MIN = 15
_LONGEST_INTERVAL_MIN = 15

_TEMPLATE = """\
# Paths are relative to this file. `cosim check` shows how it is understood.
format_version = 1

{roads}
[time]
start = "{start}"
end = "{end}"  # of departures
interval_min = {interval_min}
warmup_min = {warmup_min}

[demand]
file = "demand.csv"  # an example: put your own containers there

[fleet]
electric_share = 0.5

[optimizer]
max_simulations = 8

[simulation]
replications = 3
"""
_IN_MESO = """\
search = "meso"  # quick on a large map
score = "meso"  # for figures to publish: "hybrid" or "micro"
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
    return _write_new(folder, {_SCENARIO: text.encode()} | files)


def init_from_sumocfg(folder: Path, sumocfg: Path, own: OwnTables = _NO_TABLES) -> list[Path]:
    """Example nodes and demand on the user's roads, timed to lie inside their traffic."""
    config = read_sumocfg(sumocfg)
    graph = read_road_graph(config.net, FleetSettings().vehicle_class)
    traffic = copy_traffic_files(config)
    begin_s, span_min = config.begin_s, math.inf
    if traffic.has_traffic and traffic.last_departure_s > begin_s:
        begin_s = max(begin_s, traffic.first_departure_s // 60 * 60)
        span_min = (traffic.last_departure_s - begin_s) / 60
    elif own.counts:
        begin_s = max(begin_s, _MORNING_S - 60 * _LONGEST_WARMUP_MIN)
    # Warm-up and two intervals fill half of a short traffic's span, leaving time to arrive.
    has_traffic = traffic.has_traffic or own.counts
    warmup_min = round(min(span_min / 6, _LONGEST_WARMUP_MIN)) if has_traffic else 0
    interval_min = max(round(min(span_min / 6, _LONGEST_INTERVAL_MIN)), 1)
    nodes, files = nodes_and_demand(graph, config.net, own.nodes, by_position=False)
    background, counts = own.background()
    text = _scenario_text(
        {"sumocfg": _seen_from(folder, sumocfg).as_posix(), "nodes": nodes},
        background,
        math.ceil(begin_s) + 60 * warmup_min,
        interval_min,
        warmup_min,
    )
    return _write_new(folder, {_SCENARIO: text.encode()} | files | counts)


def init_from_roads(
    folder: Path, roads: Path, own: OwnTables, *, residential: bool = True, left_hand: bool = False
) -> tuple[list[Path], list[str]]:
    """A folder that holds all it needs, from a map or a bare network. Also what was assumed."""
    _refuse_taken(folder, [_SCENARIO, DEMAND])  # Before the minutes that a large map takes.
    background, counts = own.background()
    if own.nodes:
        read_nodes(own.nodes)
    if kind_of(roads) is Kind.OSM:
        from cosim.network.from_osm import net_from_osm  # Nothing else needs Osmium.

        net, notes = net_from_osm(roads, residential=residential, left_hand=left_hand)
    else:
        check_sumo_file_size(roads)
        with open_unpacked(roads) as stream:
            # netconvert's comment at the top lists the paths on the machine that built it.
            plain = _BUILT_WITH.sub(rb"\1", stream.read(), count=1)
        net, notes = gzip.compress(plain, compresslevel=6, mtime=0), []
    with tempfile.TemporaryDirectory(prefix="cosim-") as scratch:
        (copy := Path(scratch, _NET)).write_bytes(net)
        try:
            graph = read_road_graph(copy, FleetSettings().vehicle_class)
        except InputError as error:
            raise InputError(error.problem, file=roads, remedy=error.remedy) from None
        nodes, files = nodes_and_demand(graph, roads, own.nodes, by_position=bool(graph.projection))
        if not counts and (traffic := assumed_traffic(copy)):
            files[_TRAFFIC], background = traffic, {"routes": [_TRAFFIC]}
            notes.append("The background traffic is assumed, and every result will say so.")
    if counts:
        notes.append(
            "The traffic is fitted to the counts on first use, so keep [time] within them."
        )
    text = _scenario_text({"net": _NET, "nodes": nodes}, background, _MORNING_S) + _IN_MESO
    text = "".join(f"# {note}\n" for note in notes) + text
    return _write_new(folder, {_SCENARIO: text.encode(), _NET: net} | files | counts), notes


def _scenario_text(
    network: dict[str, str],
    background: dict[str, Any],
    start_s: int,
    interval_min: int = _LONGEST_INTERVAL_MIN,
    warmup_min: int = _LONGEST_WARMUP_MIN,
) -> str:
    sections = {"network": network} | ({"background": background} if background else {})
    return _TEMPLATE.format(
        roads=tomli_w.dumps(sections),
        start=format_clock(start_s),
        end=format_clock(start_s + 120 * interval_min),
        interval_min=interval_min,
        warmup_min=warmup_min,
    )


def _seen_from(folder: Path, path: Path) -> Path:
    """A relative path where the two are close, so that they can be moved together."""
    folder, path = folder.resolve(), path.resolve()
    return Path(os.path.relpath(path, folder)) if path.is_relative_to(folder.parent) else path


def _refuse_taken(folder: Path, names: Iterable[str]) -> None:
    if folder.is_file():
        raise InputError("It is a file.", file=folder, remedy="Name a folder.")
    if taken := [name for name in names if (folder / name).exists()]:
        raise InputError(
            f"It already holds {', '.join(taken)}.", file=folder, remedy="Choose another folder."
        )


def _write_new(folder: Path, files: dict[str, bytes]) -> list[Path]:
    """A table that the user named may lie in the folder already, and is then left as it is."""
    new = {
        name: content
        for name, content in files.items()
        if name == _SCENARIO or not holds(folder / name, content)
    }
    _refuse_taken(folder, new)
    for name, content in new.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    return [folder / name for name in new]
