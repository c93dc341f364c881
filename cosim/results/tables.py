"""The tables of a result that describe its trips and its links."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from cosim.arrays import Floats
from cosim.costing.link_state import LinkState, observe_links
from cosim.costing.outcome import Outcome
from cosim.costing.trip_costs import charge_levels_kwh
from cosim.energy.consumption import power_demand_kw, rated_power_kw
from cosim.energy.rate_table import Rates
from cosim.optimize.model.link_costs import modelled_marginal_costs_usd
from cosim.optimize.paper.marginal_cost import fit_curves, marginal_costs_usd
from cosim.results.emissions import emissions_by_trip
from cosim.results.glossary import RUN_TABLES, TOUR_COLUMNS

_TRACED_QUANTILES = (0.0, 0.5, 1.0)


def trips_table(outcomes: Sequence[Outcome], rates: Rates) -> pd.DataFrame:
    tables = [
        x.trips.assign(**emissions_by_trip(x, rates), peak_power_share=_peak_power_share(x)).join(
            _loads(x)
        )
        for x in outcomes
    ]
    of_tours = TOUR_COLUMNS["trips"] if outcomes[0].problem.scenario.crews else ()
    return pd.concat(tables, ignore_index=True)[[*RUN_TABLES["trips"][1], *of_tours]]


def _loads(outcome: Outcome) -> pd.DataFrame:
    pairs, traces = outcome.problem.scenario.pairs, outcome.observation.trucks
    columns = {
        "payload_kg": [pairs[trace.departure.option.pair].payload_kg for trace in traces],
        "mass_kg": [loaded.truck.mass_kg for loaded in outcome.samples.loaded],
    }
    return pd.DataFrame(columns, dtype=float)


def _peak_power_share(outcome: Outcome) -> Floats:
    samples = outcome.samples
    if outcome.observation.fidelity != "micro":
        return np.full(len(outcome.trips), np.nan)
    peak = np.zeros(len(outcome.trips))
    for loaded, own in samples.by_loaded_truck():
        state = (x[own] for x in (samples.speed_mps, samples.accel_mps2, samples.grade))
        share = power_demand_kw(loaded.truck, *state) / rated_power_kw(loaded.truck)
        np.maximum.at(peak, samples.truck[own], np.nan_to_num(share))
    return peak


def traces_table(outcomes: Sequence[Outcome], *, every_truck: bool) -> pd.DataFrame:
    """Sample by sample, with all that a power model was given."""
    if every_truck:
        traced = [(outcome, truck) for outcome in outcomes for truck in outcome.trips.index]
    else:
        traced = [(outcomes[0], truck) for truck in typical_trips(outcomes[0].trips)]
    columns = [_trace_columns(outcome, truck) for outcome, truck in traced]
    joined = {name: np.concatenate([own[name] for own in columns]) for name in columns[0]}
    return pd.DataFrame(joined).round({"distance_m": 1} | ({} if every_truck else {"speed_mps": 3}))


def typical_trips(trips: pd.DataFrame) -> list[int]:
    """The index of the cheapest, the median and the dearest trip of each truck type."""
    chosen = []
    for _, own in trips.groupby("type"):
        by_cost = own["cost_usd"].sort_values(kind="stable").index
        chosen += sorted({by_cost[round(x * (len(by_cost) - 1))] for x in _TRACED_QUANTILES})
    return chosen


def _trace_columns(outcome: Outcome, truck: int) -> dict[str, np.ndarray]:
    problem, samples = outcome.problem, outcome.samples
    trace, own = outcome.observation.trucks[truck], samples.of(truck)
    name, count = trace.departure.option.truck_type, trace.place.size
    soc, tour = np.full(count, np.nan), trace.departure.option.tour
    if (kind := samples.loaded[truck].truck).has_battery:
        first_soc = outcome.trips.at[truck, "initial_soc"] if tour else kind.initial_soc
        soc = charge_levels_kwh(problem, trace, samples.energy_of(truck), first_soc)[0]
        soc /= kind.battery_kwh
    edges = np.array([problem.graph.edge_ids[link] for link in trace.path], dtype=object)
    return {
        "truck": np.full(count, trace.owner, dtype=object),
        "type": np.full(count, name, dtype=object),
        "time_s": trace.time_s,
        "distance_m": samples.length_m[own].cumsum(),
        "speed_mps": trace.speed_mps,
        "soc": soc,
        "seed": np.full(count, outcome.observation.seed),
        "edge": edges[trace.place],
        "duration_s": trace.duration_s,
        "accel_mps2": samples.accel_mps2[own],
        "grade": trace.grade,
        "driving": samples.driving[own],
    } | ({"leg": np.full(count, tour.leg + 1)} if tour else {})


def links_table(outcome: Outcome) -> pd.DataFrame:
    """A row for each link and interval that had traffic, in one simulation."""
    problem, state = outcome.problem, observe_links(outcome)
    trucks = state.trucks.sum(0)
    link, interval = used = np.nonzero(state.vehicles + trucks)
    begin_s = problem.intervals.start_s + interval * float(problem.intervals.length_s)
    by_profile, types = _marginal_costs_usd(outcome, state), problem.scenario.truck_types
    marginal_usd = [(x, problem.profiles.at_mean_payload(x).of(by_profile)) for x in types]
    return pd.DataFrame(
        {
            "edge": np.array(problem.graph.edge_ids)[link],
            "begin_s": begin_s,
            "end_s": begin_s + state.duration_s[interval],
            "flow_veh_per_h": state.vehicles[used] * 3600 / state.duration_s[interval],
            "trucks": trucks[used].astype(int),
            "free_flow_time_s": problem.free_time_s[link],
            "time_s": state.time_s[used],
        }
        | {f"marginal_cost_{name}_usd": cost_usd[used] for name, cost_usd in marginal_usd}
    )


def _marginal_costs_usd(outcome: Outcome, state: LinkState) -> Floats:
    """By profile, as the scenario's `optimizer.step` reckons them."""
    problem = outcome.problem
    if problem.settings.optimizer.step == "paper":
        return marginal_costs_usd(problem, fit_curves(problem, outcome.observation), state)
    return modelled_marginal_costs_usd(outcome, state.vehicles.shape[1])
