"""Meso against micro on one plan and seed: trip times, cost, the counts and the CPU time.

    python benchmarks/meso_against_micro.py SCENARIO [--keep FILE] [--set section.key=value]...

The plan is the dispatcher's: cheapest routes, evenly spread. The targets are a mean trip time
within 5%, a cost within 3% and, on la-heavy, 50 times the speed. Counts are of the background
alone, over the whole hours that were simulated. SCENARIO may also be a hard case of cases.py.

`--keep` stores the micro run in FILE, or takes it from there, for trying other meso options.
"""

import argparse
import os
import pickle
import tempfile
from dataclasses import replace
from pathlib import Path

import numpy as np
from cases import CASES, build_case

import cosim
from cosim.background.shipped import shipped_flows_file
from cosim.costing.outcome import Outcome
from cosim.optimize.model.anchoring import prior_reach
from cosim.plan_files.given import plan_to_score
from cosim.results.calibration_table import agreement, station_hours
from cosim.runs.calibration import counts_of
from cosim.runs.prepare import prepare
from cosim.scenario.settings_file import parse_overrides
from cosim.simulation.plan import schedule
from cosim.simulation.sumo_simulator import SumoSimulator


def timed(inputs, departures, fidelity, seed):
    """The observation, and the CPU time of this process and its workers."""
    began_s = sum(os.times()[:4])
    [observation] = SumoSimulator(inputs, fidelity).observe(departures, [seed])
    return observation, sum(os.times()[:4]) - began_s


def trip_times_s(observation):
    return np.array([(t.arrived_s or np.nan) - t.departure.time_s for t in observation.trucks])


def without_fleet(observation, start_s):
    vehicles = observation.link_vehicles.copy()
    for truck in observation.trucks:
        places, firsts = np.unique(truck.place, return_index=True)
        periods = ((truck.time_s[firsts] - start_s) // observation.period_s).astype(int)
        vehicles[np.array(truck.path)[places], periods.clip(0, vehicles.shape[1] - 1)] -= 1
    return replace(observation, link_vehicles=vehicles)


def report(name, observation, cpu_s, inputs):
    trip_s, background = trip_times_s(observation), observation.background
    print(
        f"{name}: {cpu_s:.0f} s of CPU; {np.isfinite(trip_s).sum()} of {len(trip_s)} trucks "
        f"arrived, in {np.nanmean(trip_s):.0f} s on average; {background.entered:,} others entered "
        f"({background.entered_share:.2%}), with {background.teleports} teleports"
    )
    if inputs.scenario.settings.background.counts or shipped_flows_file(inputs.scenario.sumo.net):
        report_counts(observation, inputs)


def report_counts(observation, inputs):
    scenario, time = inputs.scenario, inputs.scenario.settings.time
    hours = max(int(observation.end_s - time.start) // 3600, 1)
    time = time.model_copy(update={"end": min(time.start + 3600 * hours, round(observation.end_s))})
    scenario = replace(scenario, settings=scenario.settings.model_copy(update={"time": time}))
    flows, _ = counts_of(scenario)
    table = station_hours(flows, without_fleet(observation, time.start), inputs.graph, time)
    for basis, rows in [("all", table), *table.groupby("basis")]:
        print(f"  {basis}: {agreement(rows)}")


def even_plan(name, overrides, problem):
    """The plan that meso's background gives, and the first scoring seed."""
    in_meso = {
        "simulation.search": "meso",
        "simulation.score": "meso",
        "simulation.replications": 1,
    }
    result = cosim.solve(cosim.load(name, overrides | in_meso), method="even")
    plan, _ = plan_to_score(prior_reach(problem), result.plan, "even")
    return plan, result.summary["seeds"]["score"][0]


def compare(name, overrides, keep):
    problem, inputs = prepare(cosim.load(name, overrides))
    if keep and keep.exists():
        plan, micro, micro_s = pickle.loads(keep.read_bytes())
    else:
        plan, seed = even_plan(name, overrides, problem)
        micro, micro_s = timed(inputs, schedule(plan), "micro", seed)
        if keep:
            keep.write_bytes(pickle.dumps((plan, micro, micro_s)))
    report("micro", micro, micro_s, inputs)
    meso, meso_s = timed(inputs, schedule(plan), "meso", micro.seed)
    report("meso", meso, meso_s, inputs)
    micro_trips, meso_trips = (Outcome(problem, plan, x).trips for x in (micro, meso))
    for column in ("cost_usd", "fuel_l", "electricity_kwh"):
        if total := micro_trips[column].sum():
            print(f"Meso's {column} is {meso_trips[column].sum() / total - 1:+.1%} off.")
    micro_trip_s, meso_trip_s = trip_times_s(micro), trip_times_s(meso)
    print(
        f"Meso's mean trip is {np.nanmean(meso_trip_s) / np.nanmean(micro_trip_s) - 1:+.1%} off, "
        f"one trip {np.nanmean(np.abs(meso_trip_s / micro_trip_s - 1)):.1%} on average. "
        f"It is {micro_s / meso_s:.0f} times as fast."
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("scenario")
    parser.add_argument("--keep", type=Path, metavar="FILE")
    parser.add_argument("--set", action="append", default=[], dest="overrides")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        name = arguments.scenario
        name = build_case(name, folder).scenario if name in CASES else name
        compare(name, parse_overrides(arguments.overrides), arguments.keep)


if __name__ == "__main__":
    main()
