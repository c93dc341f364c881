"""A scenario's detector files, turned into SUMO's traffic."""

import gzip
import json
import math
from dataclasses import asdict, dataclass
from importlib.metadata import version
from pathlib import Path

import numpy as np
import sumolib
from sumolib.net import Net

from cosim.background.cache import Files, cached
from cosim.background.link_flows import LinkFlows
from cosim.background.main_lines import FREEWAY_SPEED_MPS
from cosim.background.route_file import route_file
from cosim.background.slow_zones import SLOW_ZONES_FILE, SlowZone, slow_zone_file, slow_zones
from cosim.background.traffic import contradicted, fit_traffic
from cosim.background.turn_limits import is_ramp
from cosim.detectors.measured import measured_links
from cosim.errors import InputError
from cosim.scenario.clock import format_clock
from cosim.scenario.scenario import Scenario

FITTED_ROUTES_FILE = "fitted.rou.xml.gz"
SHORTEST_INTERVAL_S = 900  # Below this, counts are mostly noise and trips outlast the interval.

_RECORD = "fit.json"
_MOST_NAMED = 5
_RUN_TIME_SETTINGS = {"routes", "stations", "counts", "scale", "reroute_share"}


@dataclass(frozen=True, eq=False)
class FittedBackground:
    files: Files  # FITTED_ROUTES_FILE and, if any freeway was slow, SLOW_ZONES_FILE
    flows: LinkFlows  # of every station with counts on an edge, contradicted or not
    left_out: dict[str, str]  # why each station is not in the fit
    notes: list[str]


def fitted_background(scenario: Scenario) -> FittedBackground:
    """Fit traffic to `background.counts`, unless the same inputs have been fitted before."""
    background = scenario.settings.background
    stations = [background.stations] if background.stations else []
    package = Path(__file__).parents[1]
    code = sorted(x for name in ("background", "detectors") for x in package.glob(f"{name}/*.py"))
    settings: list[object] = [
        background.model_dump_json(exclude=_RUN_TIME_SETTINGS),
        _span_s(scenario),
        [path.name for path in background.counts],  # A name can say what its file holds.
    ]
    time = scenario.settings.time
    settings += [time.start, time.end, version("freight-cosim"), version("cvxpy")]
    inputs = [scenario.sumo.net, *stations, *background.counts, *code]
    files = cached(inputs, repr(settings), lambda: _fit(scenario))
    record = json.loads(files.pop(_RECORD))
    flows = record["flows"]
    flows |= {name: tuple(flows[name]) for name in ("links", "sources", "basis")}
    flows |= {name: np.array(flows[name]) for name in ("truck_share", "flow_vph", "speed_mps")}
    return FittedBackground(files, LinkFlows(**flows), record["left_out"], record["notes"])


def _span_s(scenario: Scenario) -> tuple[int, int, int]:
    """Begin, end and interval: from the warm-up until the last truck must have arrived."""
    time = scenario.settings.time
    interval_s = min(max(round(time.intervals.length_s), SHORTEST_INTERVAL_S), 3600)
    begin_s = time.start - interval_s * math.ceil((time.start - scenario.begin_s) / interval_s)
    begin_s = max(begin_s, 0)
    end_s = time.end + 60 * scenario.settings.simulation.drain_min
    return begin_s, begin_s + interval_s * math.ceil((end_s - begin_s) / interval_s), interval_s


def _fit(scenario: Scenario) -> Files:
    net = sumolib.net.readNet(str(scenario.sumo.net), withFoes=False, lxml=False)
    flows, left_out, notes = _measured(scenario, net)
    # Streets have driveways and side roads that no network shows. Freeways and ramps have none.
    local_edges = {
        edge.getID()
        for edge in net.getEdges(withInternal=False)
        if edge.getSpeed() < FREEWAY_SPEED_MPS and not is_ramp(edge)
    }
    ratios = contradicted(net, flows, local_edges)
    reasons = {
        flows.sources[row]: f"its neighbours imply {ratio:.2f} times its count"
        for row, ratio in ratios.items()
    }
    notes += _naming("Stations that their neighbours contradict are left out", list(reasons))
    trusted = flows.without(list(ratios))
    traffic = fit_traffic(net, trusted, local_edges)
    driven = {edge for flow in traffic for edge in flow.edges}
    idle = [
        name for name, link in zip(flows.sources, flows.links, strict=True) if link not in driven
    ]
    notes += _naming("No fitted trip passes these stations", idle)
    files = {FITTED_ROUTES_FILE: gzip.compress(route_file(traffic, poisson=False), mtime=0)}
    if scenario.settings.background.slow_zones and (zones := slow_zones(net, trusted, traffic)):
        files[SLOW_ZONES_FILE] = slow_zone_file(net, zones, trusted.bounds_s)
        notes.append(_jam_note(zones))
    record = {"flows": asdict(flows), "left_out": left_out | reasons, "notes": notes}
    return files | {_RECORD: json.dumps(record, default=np.ndarray.tolist).encode()}


def _measured(scenario: Scenario, net: Net) -> tuple[LinkFlows, dict[str, str], list[str]]:
    background, time = scenario.settings.background, scenario.settings.time
    begin_s, end_s, interval_s = _span_s(scenario)
    measured = measured_links(
        net,
        background.stations,
        background.counts,
        begin_s,
        end_s,
        interval_s,
        background.dates,
        background.pins,
        background.min_observed_pct,
    )
    flows = LinkFlows(
        links=measured.edges,
        sources=measured.stations,
        basis=("measured",) * len(measured.edges),
        truck_share=np.full(len(measured.edges), background.truck_share),
        begin_s=begin_s,
        interval_s=interval_s,
        # A failed loop reports zero far more often than a counted road stands empty so long.
        flow_vph=np.where(measured.flow_vph > 0, measured.flow_vph, np.nan),
        speed_mps=measured.speed_mps,
    )
    if np.isnan(flows.mean_over(time.start, time.end)[0]).all():
        raise InputError(
            f"The counts miss the simulated hours, {format_clock(time.start)} to "
            f"{format_clock(time.end)}: no station counted a vehicle in them.",
            file=background.counts[0],
            remedy="Use counts that cover those hours, or change [time].",
        )
    rows = np.flatnonzero(np.isnan(flows.flow_vph).all(axis=1)).tolist()
    dead = {flows.sources[row]: "it counted no vehicle, so it is taken for dead" for row in rows}
    notes = [*measured.notes, *_naming("Stations that count only zeros are left out", list(dead))]
    return flows.without(rows), measured.unmatched | dead, notes


def _jam_note(zones: dict[str, SlowZone]) -> str:
    queued_h = sum(zone.queued_vehicle_h.sum() for zone in zones.values())
    held_h = sum(zone.held_vehicle_h.sum() for zone in zones.values())
    bottlenecks = [edge for edge, zone in zones.items() if zone.stop_s.any()]
    where = _naming("The queues stand before", bottlenecks)
    return " ".join(
        [
            f"The speeds show jams on {len(zones):,} freeway edges. Queues make "
            f"{queued_h / max(queued_h + held_h, 1e-9):.0%} of their delay, and lower speed limits "
            "impose the rest.",
            *where,
        ]
    )


def _naming(what: str, stations: list[str]) -> list[str]:
    more = f" and {len(stations) - _MOST_NAMED} more" if len(stations) > _MOST_NAMED else ""
    return [f"{what}: {', '.join(stations[:_MOST_NAMED])}{more}."] if stations else []
