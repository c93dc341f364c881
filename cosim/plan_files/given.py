"""Plans that the user brings: one to score as it is, or one to start a search from."""

import os
from collections import Counter
from dataclasses import replace
from pathlib import Path
from typing import TypeAlias

import numpy as np
import pandas as pd

from cosim.arguments import require
from cosim.costing.problem import Problem
from cosim.errors import InputError
from cosim.optimize.first_flows import first_flows
from cosim.optimize.options import OptionSet
from cosim.optimize.reach import Reach
from cosim.optimize.rounding import whole_trucks
from cosim.paths import user_path
from cosim.plan_files.frame import grid_of
from cosim.plan_files.route_file import read_route_file
from cosim.plan_files.rows import PlanRow, checked_plan, pairs_served, road_path
from cosim.plan_files.table_file import read_plan_table
from cosim.plan_files.tour_rows import checked_tours
from cosim.plan_files.tour_table import read_tour_table
from cosim.simulation.plan import Option, Plan
from cosim.tables.grids import split_grids
from cosim.tables.text import open_unpacked, read_bytes

GivenPlan: TypeAlias = str | os.PathLike[str] | pd.DataFrame


def plan_to_score(reach: Reach, given: GivenPlan, label: str) -> tuple[Plan, list[str]]:
    """The plan, and warnings about how it was read. Messages call a DataFrame by its label."""
    require("plan", given, (str, os.PathLike, pd.DataFrame), "Give a DataFrame, or a file's path.")
    if not isinstance(given, pd.DataFrame):
        notes: list[str] = []
        path = plan_file(user_path(given))
        if reach.problem.scenario.crews:
            return _tours_in(reach, path, notes), notes
        return _checked(reach, path, _read_rows(reach.problem, path, notes), notes)
    path, notes = Path(label), []
    try:
        if reach.problem.scenario.crews:
            tours = read_tour_table(reach.problem, path, [grid_of(given)], notes)
            return checked_tours(reach, tours, notes), notes
        rows = read_plan_table(reach.problem, path, [grid_of(given)], notes)
        return _checked(reach, path, rows, notes)
    except InputError as error:
        row = f", row {given.index[error.line - 1]}" if error.line else ""
        raise InputError(error.problem, file=label + row, remedy=error.remedy) from None


def plan_file(path: Path) -> Path:
    if (path / "plan.csv").is_file():
        return path / "plan.csv"
    if path.is_dir():
        remedy = "Name a plan.csv, a route file, or the folder of one run."
        raise InputError("The folder holds no plan.csv.", file=path, remedy=remedy)
    if not path.is_file():
        raise InputError("There is no such file.", file=path, remedy="Correct the path.")
    return path


def _checked(
    reach: Reach, path: Path, rows: list[PlanRow], notes: list[str]
) -> tuple[Plan, list[str]]:
    if not rows:
        raise InputError("It holds no trucks.", file=path, remedy="Give each container a truck.")
    plan = checked_plan(reach, rows)
    untyped = sum(row.trucks for row in rows if row.truck_type is None)
    if untyped and len({option.truck_type for option in plan}) > 1:
        names = " or ".join(reach.problem.scenario.truck_types)
        notes.append(
            f"{untyped} vehicles of {path.name} have no type named {names}, so they took turns in "
            "the fleet's proportions."
        )
    if stopping := sum(x.trucks for x in rows if x.truck_type is None and x.charge_edges):
        notes.append(
            f"{stopping} vehicles of {path.name} have stops but no known type, so their stops were "
            "left out. Give those that charge the type electric."
        )
    closures = {closed[1]: None for option in plan if (closed := reach.first_closed(option))}
    return plan, notes + [f"{path.name}: Its trucks may meet a closure: {x}." for x in closures]


def plan_to_start_from(reach: Reach, path: Path, notes: list[str]) -> Plan:
    """Where the demand or the fleet has changed, each pair keeps its mix of routes and times."""
    problem = reach.problem
    if problem.scenario.crews:
        return {x._replace(reroutes=False): 1 for x in _tours_in(reach, plan_file(path), notes)}
    rows = [replace(row, reroutes=False) for row in _read_rows(problem, plan_file(path), notes)]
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


def _tours_in(reach: Reach, path: Path, notes: list[str]) -> Plan:
    if _is_xml(path):
        problem = "A route file does not say which trips make a tour."
        raise InputError(problem, file=path, remedy="Give a table like plan.csv.")
    grids = split_grids(read_bytes(path), path)
    return checked_tours(reach, read_tour_table(reach.problem, path, grids, notes), notes)


def _is_xml(path: Path) -> bool:
    with open_unpacked(path) as file:
        return file.read(200).lstrip(b"\xef\xbb\xbf\xff\xfe\x00 \t\r\n").startswith(b"<")


def _read_rows(problem: Problem, path: Path, notes: list[str]) -> list[PlanRow]:
    if _is_xml(path):
        rows = read_route_file(path, problem.scenario.truck_types)
    else:
        rows = read_plan_table(problem, path, split_grids(read_bytes(path), path), notes)
    if not rows:
        raise InputError(
            "It holds no trucks.", file=path, remedy="Name a plan.csv or a route file."
        )
    return rows
