"""Change a cell of a table before its reader sees it."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from decimal import Decimal

from cosim.tables.grids import Row, tidy
from cosim.tables.table import Table

Edit = Callable[[Table, Sequence[int | None]], Table]
"""A reader calls it with its table, and the columns that name a row."""


def unedited(table: Table, _keys: Sequence[int | None]) -> Table:
    return table


def with_cell(table: Table, line: int, column: int, value: float | str) -> Table:
    def changed(row: Row) -> Row:
        cells = [row[x] for x in range(max(len(row.cells), column + 1))]
        cells[column] = _as_text(value, table, column)
        return Row(row.line, tuple(cells))

    return replace(table, rows=tuple(changed(x) if x.line == line else x for x in table.rows))


def _as_text(value: float | str, table: Table, column: int) -> str:
    if isinstance(value, str):
        return tidy(value)
    if value == int(value):
        return str(int(value))
    places = -int(Decimal(repr(value)).as_tuple().exponent)
    doubtful = {","} if table.point_usual else {",", "."}
    has_marks = any(doubtful & set(row[column]) for row in table.rows)
    # A point could pass for a thousands mark, or change how the column's other cells are read.
    if has_marks or places == 3:
        return f"{Decimal(repr(value)).scaleb(places):f}e-{places}"
    return repr(value)
