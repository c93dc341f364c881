"""plan.csv: written for a result, and read back as a plan to score or to start from."""

import re
from pathlib import Path

import pandas as pd

from cosim.costing.problem import Problem
from cosim.errors import InputError
from cosim.plan_files.rows import PlanRow
from cosim.results.folders import unguarded
from cosim.scenario.limits import MOST_TRUCKS
from cosim.scenario.node_ids import NodeIds
from cosim.scenario.payloads import read_payloads
from cosim.scenario.type_names import type_in_cell
from cosim.scenario.windows import read_deadlines
from cosim.simulation.plan import Plan
from cosim.tables.grids import Grid, Row
from cosim.tables.headers import named
from cosim.tables.numerals import parse_numbers
from cosim.tables.table import Table, find_table, is_blank
from cosim.tables.times import times_of_day

_ORIGIN, _DESTINATION, _TYPE = ("origin",), ("destination",), ("type", "truck_type")
_FROM, _TO = ("depart_from_s", "depart_from", "depart_s", "depart"), ("depart_to_s", "depart_to")
_TRUCKS, _EDGES = ("trucks", "count"), ("edges", "route")
_CHARGE_EDGES, _CHARGE_TO = ("charge_edges",), ("charge_to_kwh",)
_REROUTES = ("reroutes",)
_YES, _NO = ("true", "yes", "1"), ("false", "no", "0")
_DERIVED = ("distance_m", "via")  # written for the reader, and following from the edges
_BETWEEN_EDGES = re.compile(r"""[\s,;|>'"]+""")  # SUMO allows none of these in an id.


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
            "distance_m": problem.graph.path_length_m(option.path)
            - problem.on_undriven(option, problem.movements.length_m),
            "via": " > ".join(problem.service.nodes_passed(option.path).values()),
            "charge_edges": " ".join(edge_ids[option.path[stop.place]] for stop in option.stops),
            "charge_to_kwh": " ".join(f"{stop.leave_kwh:.2f}" for stop in option.stops),
            "edges": " ".join(edge_ids[link] for link in option.path),
            "reroutes": option.reroutes,
            "payload_kg": problem.scenario.pairs[option.pair].payload_kg,
            "arrive_by_s": problem.scenario.pairs[option.pair].arrive_by_s,
        }
        for option, trucks in plan.items()
    ).astype({"payload_kg": float, "arrive_by_s": float})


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
    table = table.edited([origin, destination], lambda text: _node_name(text, nodes))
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
        _levels_kwh(table, levels),
        payloads_kg,
        read_deadlines(table),
    )
    for row, trucks, begin_s, end_s, levels_kwh, payload_kg, due_s in zip(
        table.rows, *columns, strict=True
    ):
        truck_type = type_in_cell(table, row, unguarded(row[kind], "type"), types)
        if begin_s is None:
            raise table.error(row, "It has no departure time.", "Fill in depart_from_s.")
        charge_edges = _edge_ids(problem, row[stops])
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
                edges=_edge_ids(problem, row[edges]),
                ends=(nodes.in_cell(table, row, origin), nodes.in_cell(table, row, destination)),
                charge_edges=charge_edges,
                leave_kwh=levels_kwh or None,
                reroutes=_is_yes(table, row, reroutes),
                payload_kg=payload_kg,
                arrive_by_s=due_s,
            )
        )
    table.used.update(n for n, name in enumerate(table.header.cells) if name in _DERIVED)
    notes += table.unused_notes()
    return [row for row in rows if row.trucks]


def _is_yes(table: Table, row: Row, column: int | None) -> bool:
    if not is_blank(row[column]) and row[column].casefold() not in (*_YES, *_NO):
        raise table.error(
            row, f"'{row[column]}' under reroutes is unclear.", "Write true or false."
        )
    return row[column].casefold() in _YES


def _node_name(text: str, nodes: NodeIds) -> str:
    """A plan that another program wrote has no guards, so its apostrophes may be a name's own."""
    name = unguarded(text, "origin")
    return name if name in nodes else text


def _edge_ids(problem: Problem, cell: str) -> tuple[str, ...]:
    """From `a b`, or from a list as another program prints it: `a,b` or `['a', 'b']`."""
    known = problem.graph.link_of
    words = tuple(unguarded(cell, "edges").split())
    if all(word in known for word in words):
        return words
    if is_blank(cell):
        return ()
    return tuple(word for word in _BETWEEN_EDGES.split(_unbracketed(cell)) if word)


def _unbracketed(cell: str) -> str:
    return cell[1:-1] if cell.startswith("[") and cell.endswith("]") else cell


def _levels_kwh(table: Table, column: int | None) -> list[tuple[float, ...]]:
    """Each row's numbers, with their marks read in the light of the whole column."""
    cells = ("" if is_blank(row[column]) else _unbracketed(row[column]) for row in table.rows)
    words = [cell.replace(", ", " ").split() for cell in cells]
    texts = [word for some in words for word in some]
    parsed = parse_numbers(texts, counts=True, point_usual=table.separator in (",", None))
    values = dict(zip(texts, parsed, strict=True))
    for row, some in zip(table.rows, words, strict=True):
        if any(len(values[word]) != 1 or min(values[word]) < 0 for word in some):
            remedy = "Write kWh like 350.5, with a space between stops; or leave it empty."
            raise table.error(row, f"'{row[column]}' under charge_to_kwh is unclear.", remedy)
    return [tuple(min(values[word]) for word in some) for some in words]
