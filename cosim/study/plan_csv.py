"""plan.csv: written for a result, and read back as a plan to score or to start from."""

from pathlib import Path

import pandas as pd

from cosim.optimize.problem import Problem
from cosim.scenario.node_ids import NodeIds
from cosim.scenario.tables import header_key, named, read_table
from cosim.scenario.times import times_of_day
from cosim.scenario.trucks import TRUCK_TYPES
from cosim.simulation.plan import Plan
from cosim.study.folders import unguarded
from cosim.study.plan_rows import PlanRow

_ORIGIN, _DESTINATION, _TYPE = ("origin",), ("destination",), ("type", "truck_type")
_FROM, _TO = ("depart_from_s", "depart_from", "depart_s", "depart"), ("depart_to_s", "depart_to")
_TRUCKS, _EDGES = ("trucks", "count"), ("edges", "route")
_CHARGE_EDGES, _CHARGE_TO = ("charge_edges",), ("charge_to_kwh",)


def plan_table(problem: Problem, plan: Plan) -> pd.DataFrame:
    edge_ids = problem.graph.edge_ids
    return pd.DataFrame(
        {
            "origin": problem.scenario.pairs[option.pair].origin,
            "destination": problem.scenario.pairs[option.pair].destination,
            "type": option.truck_type,
            "depart_from_s": float(option.begin_s),
            "depart_to_s": float(option.end_s),
            "trucks": trucks,
            "distance_m": problem.graph.path_length_m(option.path),
            "via": " > ".join(problem.service.nodes_passed(option.path).values()),
            "charge_edges": " ".join(edge_ids[option.path[stop.place]] for stop in option.stops),
            "charge_to_kwh": " ".join(f"{stop.leave_kwh:.2f}" for stop in option.stops),
            "edges": " ".join(edge_ids[link] for link in option.path),
        }
        for option, trucks in plan.items()
    )


def read_plan_csv(problem: Problem, path: Path) -> list[PlanRow]:
    expected = "origin,destination,type,depart_from_s,depart_to_s,trucks,edges"
    table = read_table(path, named(_ORIGIN, _TYPE, _FROM, _TRUCKS, _EDGES), expected)
    nodes = NodeIds(problem.service.node_links)
    table = table.without_totals(nodes)
    origin, destination, kind, edges = map(table.require, (_ORIGIN, _DESTINATION, _TYPE, _EDGES))
    table = table.edited([origin, destination], lambda text: _node_name(text, nodes))
    table = table.edited([edges], lambda text: unguarded(text, "edges"))
    begins_s, ends_s = (times_of_day(table, x) for x in (table.require(_FROM), table.find(_TO)))
    counts = table.counts(table.require(_TRUCKS))
    rows = []
    for row, trucks, begin_s, end_s in zip(table.rows, counts, begins_s, ends_s, strict=True):
        if header_key(row[kind]) not in TRUCK_TYPES:
            remedy = f"Use {' or '.join(TRUCK_TYPES)}."
            raise table.error(row, f"There is no truck type '{row[kind]}'.", remedy)
        if begin_s is None:
            raise table.error(row, "It has no departure time.", "Fill in depart_from_s.")
        charge_edges = tuple(unguarded(row[table.find(_CHARGE_EDGES)], "charge_edges").split())
        levels = row[table.find(_CHARGE_TO)].replace(",", ".").split()
        if levels and not (len(levels) == len(charge_edges) and all(map(_is_amount, levels))):
            problem_ = "charge_to_kwh does not hold one number for each of charge_edges."
            raise table.error(row, problem_, "Correct it, or leave it empty.")
        rows.append(
            PlanRow(
                file=path,
                line=row.line,
                trucks=trucks,
                truck_type=header_key(row[kind]),
                begin_s=begin_s,
                end_s=begin_s if end_s is None else end_s,
                edges=tuple(row[edges].split()),
                ends=(table.node(row, origin, nodes), table.node(row, destination, nodes)),
                charge_edges=charge_edges,
                leave_kwh=tuple(map(float, levels)) or None,
            )
        )
    return [row for row in rows if row.trucks]


def _node_name(text: str, nodes: NodeIds) -> str:
    """A plan that another program wrote has no guards, so its apostrophes may be a name's own."""
    name = unguarded(text, "origin")
    return name if name in nodes else text


def _is_amount(text: str) -> bool:
    return text.replace(".", "", 1).isdecimal()
