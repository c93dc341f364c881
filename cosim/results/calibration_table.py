"""Simulated against measured flows and speeds, by station and hour."""

import numpy as np
import pandas as pd

from cosim.arrays import Floats
from cosim.background.link_flows import LinkFlows
from cosim.network.graph import RoadGraph
from cosim.scenario.clock import format_clock
from cosim.scenario.settings import TimeSettings
from cosim.simulation.observation import Observation
from cosim.units import MPS_PER_MPH

GOOD_GEH = 5.0
JAM_MPH = 45.0  # Where traffic was measured slower, the error is also given apart.


def geh(simulated_vph: Floats, measured_vph: Floats) -> Floats:
    """Geoffrey Havers's statistic, which is defined for hourly flows only."""
    mean_vph = np.maximum((simulated_vph + measured_vph) / 2, 1e-9)
    return np.abs(simulated_vph - measured_vph) / np.sqrt(mean_vph)


def station_hours(
    flows: LinkFlows, observation: Observation, graph: RoadGraph, time: TimeSettings
) -> pd.DataFrame:
    """A row for each count and hour from `time.start`. A short last hour is scaled to a whole."""
    begins_s = time.start + observation.period_s * np.arange(observation.link_vehicles.shape[1])
    vehicles, speed_mps = (
        pd.DataFrame(values, graph.edge_ids).reindex(flows.links).to_numpy()
        for values in (observation.link_vehicles, observation.link_speed_mps)
    )
    simulated = LinkFlows(
        flows.links,
        flows.sources,
        flows.basis,
        flows.truck_share,
        time.start,
        round(observation.period_s),
        3600 * np.nan_to_num(vehicles) / np.diff([*begins_s, observation.end_s]),
        speed_mps,
    )
    hours = []
    for begin_s in range(time.start, time.end, 3600):
        span_s = begin_s, min(begin_s + 3600, time.end)
        measured_vph, measured_mps = flows.mean_over(*span_s)
        simulated_vph, simulated_mps = simulated.mean_over(*span_s)
        columns = {
            "station": flows.sources,
            "edge": flows.links,
            "basis": flows.basis,
            "hour": format_clock(begin_s),
            "measured_vph": measured_vph,
            "simulated_vph": simulated_vph,
            "geh": geh(simulated_vph, measured_vph),
            "measured_mph": measured_mps / MPS_PER_MPH,
            "simulated_mph": simulated_mps / MPS_PER_MPH,
        }
        hours.append(pd.DataFrame(columns))
    table = pd.concat(hours).sort_index(kind="stable")
    return table.dropna(subset="measured_vph").reset_index(drop=True)


def agreement(table: pd.DataFrame) -> dict[str, float | None]:
    speed_error_mph = (table["simulated_mph"] - table["measured_mph"]).abs().dropna()
    in_jams_mph = speed_error_mph[table["measured_mph"] < JAM_MPH]
    return {
        "station_hours": len(table),
        "geh_under_5_share": float((table["geh"] < GOOD_GEH).mean()) if len(table) else None,
        "speed_error_mph": float(speed_error_mph.mean()) if len(speed_error_mph) else None,
        "jam_speed_error_mph": float(in_jams_mph.mean()) if len(in_jams_mph) else None,
    }
