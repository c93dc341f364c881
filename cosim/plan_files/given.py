"""Plans that the user brings: one to score as it is, or one to start a search from."""

from collections import Counter
from dataclasses import replace
from pathlib import Path

import numpy as np

from cosim.costing.problem import Problem
from cosim.errors import InputError
from cosim.optimize.first_flows import first_flows
from cosim.optimize.options import OptionSet
from cosim.optimize.reach import Reach
from cosim.optimize.rounding import whole_trucks
from cosim.plan_files.route_file import read_route_file
from cosim.plan_files.rows import PlanRow, checked_plan, pairs_served, road_path
from cosim.plan_files.table_file import read_plan_csv
from cosim.simulation.plan import Option, Plan
from cosim.tables.text import open_unpacked


def plan_to_score(reach: Reach, path: Path) -> tuple[Plan, list[str]]:
    """The plan, and warnings about how it was read."""
    notes: list[str] = []
    rows = _read_rows(reach.problem, path, notes)
    plan = checked_plan(reach, rows)
    untyped = sum(row.trucks for row in rows if row.truck_type is None)
    if untyped and len({option.truck_type for option in plan}) > 1:
        names = " or ".join(reach.problem.scenario.truck_types)
        notes.append(
            f"{untyped} vehicles of {path.name} have no type named {names}, so they took turns in "
            "the fleet's proportions."
        )
    closures = {closed[1]: None for option in plan if (closed := reach.first_closed(option))}
    return plan, notes + [f"Trucks of {path.name} may meet a closure: {x}." for x in closures]


def plan_to_start_from(reach: Reach, path: Path, notes: list[str]) -> Plan:
    """Where the demand or the fleet has changed, each pair keeps its mix of routes and times."""
    problem = reach.problem
    rows = _read_rows(problem, path, notes)
    paths = [road_path(problem, row) for row in rows]
    try:
        return checked_plan(reach, rows)
    except InputError:
        earlier = Counter[Option]()
    options, flows = first_flows(reach)
    in_use = {option[:2] for option, flow in zip(options.options, flows, strict=True) if flow}
    for row, route in zip(rows, paths, strict=True):
        middle_s = (row.begin_s + row.end_s) / 2
        for pair in pairs_served(problem, replace(row, payload_kg=None), route):
            slot = min(problem.slots[pair], key=lambda slot: abs(sum(slot) / 2 - middle_s))
            for name in problem.scenario.truck_types:
                if (pair, name) in in_use and reach.in_range(x := Option(pair, name, *slot, route)):
                    earlier[x] += row.trucks
    if not earlier:
        remedy = "Name a plan of this network and these nodes."
        raise InputError("It serves none of the demand's pairs.", file=path, remedy=remedy)
    return _mixed_like(options.extended(earlier), flows, earlier)


def _mixed_like(options: OptionSet, flows: np.ndarray, earlier: Counter[Option]) -> Plan:
    flows, weights = options.padded(flows), options.flows_of(earlier)
    is_new = np.bincount(options.group, weights)[options.group] == 0
    return whole_trucks(options, options.spread(flows, np.where(is_new, options.span_s, weights)))


def _read_rows(problem: Problem, path: Path, notes: list[str]) -> list[PlanRow]:
    if (path / "plan.csv").is_file():
        path = path / "plan.csv"
    elif path.is_dir():
        remedy = "Name a plan.csv, a route file, or the folder of one run."
        raise InputError("The folder holds no plan.csv.", file=path, remedy=remedy)
    elif not path.is_file():
        raise InputError("There is no such file.", file=path, remedy="Correct the path.")
    with open_unpacked(path) as file:
        start = file.read(200).lstrip(b"\xef\xbb\xbf\xff\xfe\x00 \t\r\n")
    is_xml = start.startswith(b"<")
    types = problem.scenario.truck_types
    rows = read_route_file(path, types) if is_xml else read_plan_csv(problem, path, notes)
    if not rows:
        raise InputError(
            "It holds no trucks.", file=path, remedy="Name a plan.csv or a route file."
        )
    return rows
