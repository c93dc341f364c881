"""plan.csv: written for a result, and read back as a plan to score or to start from."""

import math
from pathlib import Path
from typing import Any

import pandas as pd

from cosim.costing.problem import Problem
from cosim.errors import InputError
from cosim.plan_files.cells import edge_ids, is_yes, node_name, read_levels_kwh, unused_notes
from cosim.plan_files.rows import PlanRow
from cosim.results.folders import unguarded
from cosim.scenario.limits import MOST_TRUCKS
from cosim.scenario.node_ids import NodeIds
from cosim.scenario.payloads import read_payloads
from cosim.scenario.type_names import type_in_cell
from cosim.scenario.windows import read_deadlines
from cosim.simulation.plan import Option, Plan
from cosim.tables.grids import Grid
from cosim.tables.headers import named
from cosim.tables.table import find_table
from cosim.tables.times import times_of_day

_ORIGIN, _DESTINATION, _TYPE = ("origin",), ("destination",), ("type", "truck_type")
_FROM, _TO = ("depart_from_s", "depart_from", "depart_s", "depart"), ("depart_to_s", "depart_to")
_TRUCKS, _EDGES = ("trucks", "count"), ("edges", "route")
_CHARGE_EDGES, _CHARGE_TO = ("charge_edges",), ("charge_to_kwh",)
_REROUTES = ("reroutes",)


def plan_table(problem: Problem, plan: Plan, id_prefix: str) -> pd.DataFrame:
    names = problem.graph.edge_ids
    return pd.DataFrame(
        {
            "origin": problem.scenario.pairs[option.pair].origin,
            "destination": problem.scenario.pairs[option.pair].destination,
            "type": option.truck_type,
            "depart_from_s": float(option.begin_s),
            "depart_to_s": float(option.end_s),
            "trucks": trucks,
            "distance_m": problem.graph.path_length_m(option.path)
            - problem.on_undriven(option, problem.movements.length_m),
            "via": " > ".join(problem.service.nodes_passed(option.path).values()),
            "charge_edges": " ".join(names[option.path[stop.place]] for stop in option.stops),
            "charge_to_kwh": " ".join(f"{stop.leave_kwh:.2f}" for stop in option.stops),
            "edges": " ".join(names[link] for link in option.path),
            "reroutes": option.reroutes,
            "payload_kg": problem.scenario.pairs[option.pair].payload_kg,
            "arrive_by_s": problem.scenario.pairs[option.pair].arrive_by_s,
        }
        | _as_leg(problem, option, id_prefix)
        for option, trucks in plan.items()
    ).astype({"payload_kg": float, "arrive_by_s": float})


def _as_leg(problem: Problem, option: Option, id_prefix: str) -> dict[str, Any]:
    if not (tour := option.tour):
        return {}
    crew = problem.scenario.crews[tour.crew]
    return {
        "depart_from_s": tour.not_before_s,
        "truck": f"{id_prefix}{tour.truck}",
        "leg": tour.leg + 1,
        "loaded": bool(problem.scenario.pairs[option.pair].containers),
        "then_charge_to_kwh": tour.charge_to_kwh or math.nan,
        "depot": crew.depot,
        "shift_start_s": float(crew.start_s),
        "shift_end_s": float(crew.end_s),
    }


def read_plan_table(
    problem: Problem, path: Path, grids: list[Grid], notes: list[str]
) -> list[PlanRow]:
    """Warnings about what is not used are added to `notes`."""
    expected = "origin,destination,type,depart_from_s,depart_to_s,trucks,edges"
    table = find_table(
        path, grids, named(_ORIGIN, _TYPE, _FROM, _TRUCKS, _EDGES), expected, of_trips=True
    )
    nodes = NodeIds(problem.service.node_links)
    table = table.without_totals(nodes)
    origin, destination, kind, edges = map(table.require, (_ORIGIN, _DESTINATION, _TYPE, _EDGES))
    counts = table.counts(table.require(_TRUCKS))
    if sum(counts) > MOST_TRUCKS:
        too_many = f"It holds {sum(counts):,} trucks, and the limit is {MOST_TRUCKS:,}."
        raise InputError(too_many, file=path, remedy="Leave out the background traffic.")
    table = table.edited([origin, destination], lambda text: node_name(text, nodes))
    begin = table.require(_FROM)
    end, stops, levels = optional = [table.find(x) for x in (_TO, _CHARGE_EDGES, _CHARGE_TO)]
    for names, column in zip((_TO, _CHARGE_EDGES, _CHARGE_TO), optional, strict=True):
        table.refuse_misspelt(names[0], column, known=(begin, *optional))
    begins_s, ends_s = (times_of_day(table, x, fractions=True) for x in (begin, end))
    rows, reroutes = [], table.find(_REROUTES)
    payloads_kg, types = read_payloads(table, []), problem.scenario.truck_types
    columns = (
        counts,
        begins_s,
        ends_s,
        read_levels_kwh(table, levels),
        payloads_kg,
        read_deadlines(table),
    )
    for row, trucks, begin_s, end_s, levels_kwh, payload_kg, due_s in zip(
        table.rows, *columns, strict=True
    ):
        truck_type = type_in_cell(table, row, unguarded(row[kind], "type"), types)
        if begin_s is None:
            raise table.error(row, "It has no departure time.", "Fill in depart_from_s.")
        charge_edges = edge_ids(problem, row[stops])
        if levels_kwh and len(levels_kwh) != len(charge_edges):
            problem_ = "charge_to_kwh does not hold one number for each of charge_edges."
            raise table.error(row, problem_, "Correct it, or leave it empty.")
        rows.append(
            PlanRow(
                file=path,
                line=row.line,
                trucks=trucks,
                truck_type=truck_type,
                begin_s=begin_s,
                end_s=begin_s if end_s is None else end_s,
                edges=edge_ids(problem, row[edges]),
                ends=(nodes.in_cell(table, row, origin), nodes.in_cell(table, row, destination)),
                charge_edges=charge_edges,
                leave_kwh=levels_kwh or None,
                reroutes=is_yes(table, row, reroutes),
                payload_kg=payload_kg,
                arrive_by_s=due_s,
            )
        )
    notes += unused_notes(table)
    return [row for row in rows if row.trucks]
