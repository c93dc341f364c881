"""The cheaper simulators against micro, on one plan and seed: trips, cost, counts and CPU time.

    python benchmarks/against_micro.py SCENARIO [SIMULATOR]... [--keep FOLDER] [--set key=value]...

A SIMULATOR is meso, hybrid or micro. Each is held against "plain micro", whose drivers plan their
lanes as far ahead as SUMO's default has it. The plan is the dispatcher's: cheapest routes, evenly
spread. Hybrid's time includes its run of the whole network in meso, and the cutting. Counts are of
the background alone, over the whole hours that were simulated. SCENARIO may also be a hard case of
cases.py, or the `city` of city.py.

`--keep` stores plain micro's run in FOLDER, or takes it from there, for trying changes to the rest.
"""

import argparse
import os
import pickle
import re
import tempfile
from dataclasses import replace
from pathlib import Path

import numpy as np
from cases import CASES, build_case
from city import build_city

import cosim
from cosim.background.shipped import shipped_flows_file
from cosim.costing.outcome import Outcome
from cosim.optimize.model.anchoring import prior_reach
from cosim.plan_files.given import plan_to_score
from cosim.results.calibration_table import agreement, station_hours
from cosim.runs.calibration import counts_of
from cosim.runs.prepare import prepare
from cosim.runs.simulators import Simulators
from cosim.scenario.settings_file import parse_overrides
from cosim.simulation.plan import schedule
from cosim.simulation.sumo_simulator import SumoSimulator
from cosim.simulation.sumo_xml import unpacked


def timed(inputs, plan, fidelity, seed):
    """The observation, and the CPU time of this process and its workers."""
    began_s = sum(os.times()[:4])
    simulator = Simulators(inputs, SumoSimulator).serving(fidelity, plan)
    [observation] = simulator.observe(schedule(plan), [seed])
    return observation, sum(os.times()[:4]) - began_s


def with_default_lookahead(name, overrides, folder):
    scenario, copies = cosim.load(name, overrides), []
    for path in scenario.settings.background.routes:
        text = b"".join(unpacked(path.read_bytes()))
        copies.append(folder / f"plain.{path.name.removesuffix('.gz')}")
        copies[-1].write_bytes(re.sub(rb' lcStrategicLookahead="\d+"', b"", text))
    return cosim.load(name, overrides | {"background.routes": copies}) if copies else scenario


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
        f"({background.entered_share:.2%}), with {background.teleports} teleports",
        flush=True,
    )
    if part := observation.hybrid:
        print(
            f"  In micro: {part.edges_share:.0%} of the edges, {part.traffic_share:.0%} of the "
            f"traffic. Queues at the boundary: {', '.join(part.boundary_queues) or 'none'}"
        )
    elif inputs.scenario.settings.background.counts or shipped_flows_file(inputs.scenario.sumo.net):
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


def report_errors(ours, theirs):
    our_s, their_s = (trip_times_s(x.observation) for x in (ours, theirs))
    errors = {"mean trip": np.nanmean(our_s) / np.nanmean(their_s) - 1}
    for column in ("cost_usd", "fuel_l", "electricity_kwh"):
        if total := theirs.trips[column].sum():
            errors[column] = ours.trips[column].sum() / total - 1
    if not ours.observation.hybrid:
        own, other = ours.observation.background, theirs.observation.background
        both_h = np.interp(own.clock_s[-1], other.clock_s, other.vehicle_s) / 3600
        errors["others' time"] = own.delay_h(other) / both_h
    print("  Off by:", ", ".join(f"{name} {error:+.2%}" for name, error in errors.items()))


def compare(name, overrides, fidelities, kept, folder):
    problem, inputs = prepare(cosim.load(name, overrides))
    if not kept.exists():
        plan, seed = even_plan(name, overrides, problem)
        _, plain = prepare(with_default_lookahead(name, overrides, folder))
        kept.write_bytes(pickle.dumps((plan, *timed(plain, plan, "micro", seed))))
    plan, micro, micro_s = pickle.loads(kept.read_bytes())
    report("plain micro", micro, micro_s, inputs)
    roads = {link for option in plan for link in option.path}
    reference = Outcome(problem, plan, micro)
    print(f"  ${reference.cost_usd:,.0f}, on {len(roads) / inputs.graph.size:.0%} of the edges")
    for fidelity in fidelities:
        seen, cpu_s = timed(inputs, plan, fidelity, micro.seed)
        report(fidelity, seen, cpu_s, inputs)
        report_errors(Outcome(problem, plan, seen), reference)
        print(f"  {cpu_s / micro_s:.1%} of the time: {micro_s / cpu_s:.1f} times as fast")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("scenario")
    parser.add_argument("simulators", nargs="*", default=["meso", "hybrid"])
    parser.add_argument("--keep", type=Path, metavar="FOLDER")
    parser.add_argument("--set", action="append", default=[], dest="overrides")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as temporary:
        name, folder = arguments.scenario, Path(temporary)
        (keep := arguments.keep or folder).mkdir(parents=True, exist_ok=True)
        kept = keep / f"{'.'.join([Path(name).name, *arguments.overrides])}.pickle"
        if name == "city":
            name = build_city(folder)
        elif name in CASES:
            name = build_case(name, folder).scenario
        compare(name, parse_overrides(arguments.overrides), arguments.simulators, kept, folder)


if __name__ == "__main__":
    main()
