"""The cells of a plan's table that hold a choice, a node, edges or charges."""

import re

from cosim.costing.problem import Problem
from cosim.results.folders import unguarded
from cosim.scenario.node_ids import NodeIds
from cosim.tables.grids import Row
from cosim.tables.numerals import parse_numbers
from cosim.tables.table import Table, is_blank

_YES, _NO = ("true", "yes", "1"), ("false", "no", "0")
_BETWEEN_EDGES = re.compile(r"""[\s,;|>'"]+""")  # SUMO allows none of these in an id.
_DERIVED = ("distance_m", "via")  # written for the reader, and following from the edges


def unused_notes(table: Table) -> list[str]:
    table.used.update(n for n, name in enumerate(table.header.cells) if name in _DERIVED)
    return table.unused_notes()


def is_yes(table: Table, row: Row, column: int | None) -> bool:
    if not is_blank(row[column]) and row[column].casefold() not in (*_YES, *_NO):
        raise table.error(
            row, f"'{row[column]}' under {table.header[column]} is unclear.", "Write true or false."
        )
    return row[column].casefold() in _YES


def node_name(text: str, nodes: NodeIds) -> str:
    """A plan that another program wrote has no guards, so its apostrophes may be a name's own."""
    name = unguarded(text, "origin")
    return name if name in nodes else text


def edge_ids(problem: Problem, cell: str) -> tuple[str, ...]:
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


def read_levels_kwh(table: Table, column: int | None) -> list[tuple[float, ...]]:
    """Each row's numbers, with their marks read in the light of the whole column."""
    cells = ("" if is_blank(row[column]) else _unbracketed(row[column]) for row in table.rows)
    words = [cell.replace(", ", " ").split() for cell in cells]
    texts = [word for some in words for word in some]
    parsed = parse_numbers(texts, counts=True, point_usual=table.point_usual)
    values = dict(zip(texts, parsed, strict=True))
    for row, some in zip(table.rows, words, strict=True):
        if any(len(values[word]) != 1 or min(values[word]) < 0 for word in some):
            remedy = "Write kWh like 350.5, with a space between stops; or leave it empty."
            raise table.error(row, f"'{row[column]}' under charge_to_kwh is unclear.", remedy)
    return [tuple(min(values[word]) for word in some) for some in words]
