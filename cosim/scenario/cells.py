"""Single cells of a scenario's tables, changed by the settings under [cells]."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace

from cosim.errors import InputError, did_you_mean, quoted
from cosim.scenario.settings_file import CELL_TABLES, CELLS, SettingsSource
from cosim.tables.edits import Edit, with_cell
from cosim.tables.grids import Row, tidy
from cosim.tables.headers import header_key
from cosim.tables.table import Table


@dataclass(frozen=True)
class _Change:
    table: Table
    line: int
    column: int


class CellEdits:
    """Cells change as text, before they are read, so a new value meets every check of the table."""

    def __init__(self, values: Mapping[str, float | str], source: SettingsSource) -> None:
        self._values, self._source = values, source
        self._made: dict[str, _Change] = {}
        for name in values:
            if name.partition(".")[0] not in CELL_TABLES or name.count(".") < 2:
                remedy = (
                    f"Write {CELLS}.TABLE.ROW.COLUMN, as in {CELLS}.nodes.pier-t.plugs. "
                    f"The tables are {', '.join(CELL_TABLES)}."
                )
                raise self._error(name, f"{CELLS}.{name} names no cell.", remedy)

    def of(self, kind: str) -> Edit:
        def edit(table: Table, keys: Sequence[int | None]) -> Table:
            edited = table
            for name in (x for x in self._values if x.startswith(f"{kind}.")):
                row, _, column = name.removeprefix(f"{kind}.").rpartition(".")
                line = self._row(name, table, keys, row).line
                change = _Change(table, line, self._column(name, table, column))
                if twin := next((x for x in self._made if self._made[x] == change), None):
                    raise self._error(name, f"{CELLS}.{twin} is the same cell.", "Keep one.")
                self._made[name] = change
                edited = with_cell(edited, line, change.column, self._values[name])
            return edited

        return edit

    @contextmanager
    def applied(self) -> Iterator[None]:
        """Around the readers. A change that does nothing would make a study's curve flat."""
        try:
            yield
        except InputError as error:
            for name, x in self._made.items():
                if (error.file, error.line) == (x.table.path, x.line):
                    problem = f"With this change to line {x.line} of {x.table.path.name}:"
                    raise self._error(name, f"{problem} {error.problem}", error.remedy) from None
            raise
        for name in self._values:
            if not (change := self._made.get(name)):
                problem = f"The scenario has no {name.partition('.')[0]} table with named columns."
                raise self._error(name, problem, "A matrix has none: list its pairs in rows.")
            if change.column not in change.table.used:
                problem = f"That column of {change.table.path.name} is not used."
                raise self._error(name, problem, "Change one that the scenario reads.")

    def refuse_overruled(self, line: int, column: str, problem: str, remedy: str) -> None:
        """For a cell of the nodes table that another table overrules."""
        for name, change in self._made.items():
            is_column = header_key(change.table.header[change.column]) == header_key(column)
            if name.startswith("nodes.") and is_column and change.line == line:
                raise self._error(name, problem, remedy)

    def _row(self, name: str, table: Table, keys: Sequence[int | None], wanted: str) -> Row:
        labels = {row: ",".join(row[key] for key in keys) for row in table.rows}
        start = f"{_folded(wanted)},"
        found = [row for row, label in labels.items() if label == wanted] or [
            row
            for row, label in labels.items()
            if f"{_folded(label)},".startswith(start) or start == f"line-{row.line},"
        ]
        if not found:
            hint = did_you_mean(wanted, labels.values()) or f"It has {quoted(labels.values())}."
            raise self._error(name, f"{table.path.name} has no row '{wanted}'.", hint)
        if len(found) > 1:
            names = [labels[row] for row in found]
            names = names if len(set(names)) == len(names) else [f"line-{x.line}" for x in found]
            problem = f"{table.path.name} has {len(found):,} rows for '{wanted}'."
            raise self._error(name, problem, f"Name one of {quoted(names)}.")
        return found[0]

    def _column(self, name: str, table: Table, wanted: str) -> int:
        # On a copy, since a column counts as used once it has been found.
        if (column := replace(table, used=set()).find((wanted,))) is None:
            remedy = f"It has {quoted(filter(None, table.header.cells))}. Name one, or add it."
            raise self._error(name, f"{table.path.name} has no column '{wanted}'.", remedy)
        return column

    def _error(self, name: str, problem: str, remedy: str) -> InputError:
        return self._source.error(f"{CELLS}.{name}", problem, remedy)


def _folded(label: str) -> str:
    return ",".join(map(tidy, label.casefold().split(",")))
