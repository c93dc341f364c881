"""The cheaper simulators against micro, on one plan and seed: trips, cost, energy and CPU time.

    python benchmarks/against_micro.py SCENARIO [SIMULATOR]... [--keep FOLDER] [--set key=value]...

A SIMULATOR is meso, hybrid or micro. Each is held against "plain micro", whose drivers plan their
lanes as far ahead as SUMO's default has it. The plan is the dispatcher's: cheapest routes, evenly
spread. Hybrid's time includes its run of the whole network in meso, and the cutting. SCENARIO may
also be a hard case of cases.py, or the `city` of city.py.

`--keep` stores plain micro's run in FOLDER, or takes it from there, for trying changes to the rest.
"""

import argparse
import os
import pickle
import re
import tempfile
from pathlib import Path

import md_table
import numpy as np
from cases import CASES, build_case
from city import build_city

import cosim
from cosim.costing.outcome import Outcome
from cosim.optimize.model.anchoring import prior_reach
from cosim.plan_files.given import plan_to_score
from cosim.runs.prepare import prepare
from cosim.runs.simulators import Simulators
from cosim.scenario.settings_file import parse_overrides
from cosim.simulation.plan import schedule
from cosim.simulation.sumo_simulator import SumoSimulator
from cosim.simulation.sumo_xml import unpacked

TOTALS = "cost_usd", "fuel_l", "electricity_kwh"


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


def errors(ours, theirs):
    our_s, their_s = (np.nanmean(trip_times_s(x.observation)) for x in (ours, theirs))
    totals = [(ours.trips[x].sum(), theirs.trips[x].sum()) for x in TOTALS]
    return [
        md_table.percent(100 * (a / b - 1)) if b else "" for a, b in [(our_s, their_s), *totals]
    ]


def compare(label, name, overrides, fidelities, kept, folder):
    problem, inputs = prepare(cosim.load(name, overrides))
    if not kept.exists():
        plan, seed = even_plan(name, overrides, problem)
        _, plain = prepare(with_default_lookahead(name, overrides, folder))
        kept.write_bytes(pickle.dumps((plan, *timed(plain, plan, "micro", seed))))
    plan, micro, micro_s = pickle.loads(kept.read_bytes())
    reference = Outcome(problem, plan, micro)
    roads = len({link for option in plan for link in option.path}) / inputs.graph.size
    md_table.header("Scenario", "Simulator", "Trip", "Cost", "Diesel", "Electricity", "CPU time")
    md_table.row(
        *(f"`{label}`, fleet on {roads:.0%} of edges", "micro"),
        *(f"{np.nanmean(trip_times_s(micro)):.0f} s", f"${reference.cost_usd:,.0f}", "", ""),
        f"{micro_s:,.0f} s",
    )
    for fidelity in fidelities:
        seen, cpu_s = timed(inputs, plan, fidelity, micro.seed)
        part = f", {seen.hybrid.traffic_share:.0%} of traffic in micro" if seen.hybrid else ""
        off = errors(Outcome(problem, plan, seen), reference)
        md_table.row("", fidelity + part, *off, f"{cpu_s / micro_s:.1%}")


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
        overrides = parse_overrides(arguments.overrides)
        compare(arguments.scenario, name, overrides, arguments.simulators, kept, folder)


if __name__ == "__main__":
    main()
