"""The one reader for users' tables. README.md beside it lists the forms that it accepts.

    table = read_table(path, named(ORIGIN, COUNT), "the columns origin and count")
    origin, counts = table.require(ORIGIN), table.counts(table.require(COUNT))
    for row, count in zip(table.rows, counts, strict=True): ...
    notes += table.unused_notes()

Cells stay text until a reader asks for numbers, so an id is never changed.
"""

import re
from collections.abc import Callable, Collection, Container, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from difflib import get_close_matches
from functools import lru_cache
from itertools import chain, islice
from pathlib import Path

from cosim.errors import InputError
from cosim.tables.grids import Grid, Row, split_grids
from cosim.tables.headers import (
    BRACKETED,
    HeaderScore,
    Names,
    columns_are,
    header_key,
    no_header,
    units_in,
)
from cosim.tables.numerals import parse_numbers
from cosim.tables.text import read_bytes

MOST_TRIP_ROWS = 200_000
MOST_TRIP_CELLS = 2_000_000

_ROWS_ABOVE_HEADER = 100
_UNIT = re.compile(rf"{BRACKETED.pattern}|-|°|deg(rees)?|")
_UNIT_WORD = re.compile(
    r"(?i)%|pct|percent|s|sec|h|min|hh?:mm(:ss)?|m|km|kg|kwh?|mph|kmh|kph|mps|teu|\w+/\w+"
)
_BLANK = ("", "-", "\u2013", "\u2014", "na", "n/a", "#n/a", "nan", "null", "none")
_MOST_COUNTED = 10**9
_TOTAL = re.compile(r"(grand|sub|row|col|column)?(total|sum)s?|all")
_INDEX = re.compile(r"|index|unnamed\d+")
_REMARK = re.compile(r"#( .*)?|```\w*")
_RULE = re.compile(r":?-+:?|")


@dataclass(frozen=True)
class Table:
    """A header, and the rows below it."""

    path: Path
    header: Row
    rows: tuple[Row, ...]
    separator: str | None  # None in a workbook and in GeoJSON
    above: tuple[Row, ...] = ()  # titles, or a header that was not recognised
    # The columns that a reader has asked for. Tables made from this one share the set.
    used: set[int] = field(default_factory=set, compare=False)

    @property
    def point_usual(self) -> bool:
        """Whether this kind of file goes with decimal points."""
        return self.separator in (",", None)

    def error(self, row: Row, problem: str, remedy: str) -> InputError:
        """An error that points at a row."""
        return InputError(problem, file=self.path, line=row.line, remedy=remedy)

    def find(self, names: Names) -> int | None:
        """The column with the earliest of these names, whatever its case and spacing.

        The column counts as used from then on.
        """
        keys = [header_key(cell) for cell in self.header.cells]
        for key in map(header_key, names):
            if keys.count(key) > 1:
                problem = f"More than one column is called '{self.header[keys.index(key)]}'."
                raise self.error(self.header, problem, "Remove or rename all but one.")
            if key in keys:
                self.used.add(keys.index(key))
                return keys.index(key)
        return None

    def find_holding(self, names: Names, fits: Callable[[str], object]) -> int | None:
        """Like `find`, for names that could mean something else. Some cell must fit."""
        column = self.find(names)
        if column is None or any(map(fits, {row[column] for row in self.rows})):
            return column
        self.used.discard(column)
        return None

    def require(self, names: Names) -> int:
        """Like `find`, for a column that must be there."""
        column = self.find(names)
        if column is None:
            found = ", ".join(f"'{cell}'" for cell in self.header.cells if cell)
            problem = f"There is no column '{names[0]}' among {found}."
            raise self.error(self.header, problem, "Add it, or correct its name.")
        return column

    def unused_notes(self) -> list[str]:
        """A warning that names each column which holds something and was never asked for."""
        unused = [
            name or f"column {column + 1}"
            for column, name in enumerate(self.header.cells)
            if column not in self.used
            and not (column == 0 and _INDEX.fullmatch(header_key(name)))
            and any(not is_blank(row[column]) for row in self.rows)
        ]
        return [f"{self.path.name}: {columns_are(unused)} not used."] if unused else []

    def refuse_misspelt(
        self, name: str, found: int | None, known: Container[int | None] = ()
    ) -> None:
        """Refuse a filled column named nearly like an optional one, or it would be lost unseen.

        The `known` columns have a use of their own.
        """
        if found is not None:
            return
        for column, cell in enumerate(self.header.cells):
            key, wanted = header_key(cell), header_key(name)
            is_near = key.startswith(wanted) or get_close_matches(key, [wanted], cutoff=0.8)
            if is_near and column not in known and any(row[column] for row in self.rows):
                remedy = f"If it is meant as '{name}', call it that. If not, remove it."
                raise self.error(self.header, f"The column '{cell}' is not understood.", remedy)

    def refuse_other_unit(self, names: Names, unit: str | None) -> None:
        """`find` ignores a remark in brackets, even one that changes what the numbers mean."""
        if (column := self.find(names)) is not None and units_in(self.header[column]) - {unit}:
            problem = f"The column '{self.header[column]}' is not in the unit of {names[0]}."
            raise self.error(self.header, problem, f"Convert it, and call it '{names[0]}'.")

    def numbers(self, column: int, *, whole_usual: bool = False) -> list[float]:
        """A finite number for each row. With `whole_usual`, 1,200 is not taken for 1.2."""
        return self._numbers([column], counts=False, whole_usual=whole_usual)

    def counts(self, *columns: int) -> list[int]:
        """A whole number, 0 or more, for each of these columns' cells, row by row."""
        return [int(value) for value in self._numbers(columns, counts=True, whole_usual=True)]

    def optional(
        self, names: Names, least: float, most: float, *, whole: bool = False
    ) -> dict[Row, float]:
        """The numbers of a column that may be absent, for the rows that fill it."""
        if (column := self.find(names)) is None:
            return {}
        given = self.filled(column)
        numbers = given._numbers([column], counts=whole, whole_usual=whole or least >= 1)
        values = dict(zip(given.rows, numbers, strict=True))
        for row, value in values.items():
            if not least <= value <= most:
                problem = f"'{row[column]}' under '{self.header[column]}' is out of range."
                raise self.error(row, problem, f"Give {least:,} to {most:,}, or leave it empty.")
        return values

    def filled(self, column: int | None) -> "Table":
        """The table less the rows in which an optional column is blank."""
        return replace(self, rows=tuple(row for row in self.rows if not is_blank(row[column])))

    def edited(self, columns: Collection[int], edit: Callable[[str], str]) -> "Table":
        """The table with `edit` applied to each cell in these columns."""
        width = range(max(columns, default=0) + 1)
        rows = []
        for row in self.rows:
            start = tuple(
                edit(row[column]) if column in columns else row[column] for column in width
            )
            rows.append(Row(row.line, start + row.cells[len(width) :]))
        return replace(self, rows=tuple(rows))

    def without_totals(self, names: Container[str] = ()) -> "Table":
        """The table less its rows of totals. A row that starts with a known name is never one."""

        def is_sum(row: Row) -> bool:
            label = next((cell for cell in row.cells if re.search(r"[^\W\d]", cell)), "")
            before = row.cells[: row.cells.index(label) + 1] if label else ()
            return is_total(label) and not any(cell in names for cell in before)

        return replace(self, rows=tuple(row for row in self.rows if not is_sum(row)))

    def with_units_row(self) -> "Table":
        """The table with its first row joined to the header, as the columns' units."""
        units = (self.rows[0][column].strip("()[]-") for column in range(len(self.header.cells)))
        names = (
            f"{name} ({unit})" if unit else name
            for name, unit in zip(self.header.cells, units, strict=True)
        )
        return replace(self, header=Row(self.header.line, tuple(names)), rows=self.rows[1:])

    def _numbers(self, columns: Sequence[int], counts: bool, whole_usual: bool) -> list[float]:
        cells = [(row, column) for row in self.rows for column in columns]
        texts = [row[column] for row, column in cells]
        parsed = parse_numbers(texts, counts=whole_usual, point_usual=self.point_usual)
        for (row, column), values in zip(cells, parsed, strict=True):
            if fault := number_fault(row[column], values, counts):
                value = f"'{row[column]}'" if row[column] else "The cell"
                raise self.error(row, f"{value} under '{self.header[column]}' {fault[0]}", fault[1])
        return [min(values) for values in parsed]


def read_table(
    path: Path, header_score: HeaderScore, expected: str, *, of_trips: bool = False
) -> Table:
    """The table under the row that scores highest as a header, with whichever separator does.

    `expected` ends the sentence "The header needs ...", for a file in which no row scores.
    A table `of_trips` has tighter limits, so that far too many are refused in seconds.
    """
    grids = split_grids(read_bytes(path), path)
    return find_table(path, grids, header_score, expected, of_trips=of_trips)


def find_table(
    path: Path,
    grids: list[Grid],
    header_score: HeaderScore,
    expected: str,
    *,
    of_trips: bool = False,
) -> Table:
    """`read_table`, for a file or the start of one that is already split."""
    found: list[tuple[int, Grid, list[Row], int]] = []
    faults, first_rows = [], list[Row]()
    for grid in grids:
        if found and grid.separator == " ":  # a last resort, since spaces split titles too
            continue
        top: list[Row] = []
        try:
            top.extend(islice(grid.rows, _ROWS_ABOVE_HEADER))
        except InputError as fault:  # quotes that make no sense with this separator
            faults.append((grid, fault))
        if of_trips:  # before the scoring, which is slow on rows of that width
            top = list(_within_trip_limits(top, path))
        if grid.separator != " " or all(len(row.cells) == 1 for row in first_rows):
            first_rows += top
        scores = [header_score(row.cells) for row in top]
        if any(scores):
            found.append((max(scores), grid, top, scores.index(max(scores))))
    if not found:
        raise no_header(path, first_rows, bool(faults), expected)

    best, grid, top, at = max(found, key=lambda candidate: candidate[0])
    for faulty, error in faults:
        if faulty is grid:
            raise error
    sheets = [f"'{other.sheet}'" for score, other, *_ in found if score == best and other.sheet]
    if len(sheets) > 1:
        problem = f"The sheets {' and '.join(sheets)} could each be the table."
        raise InputError(problem, file=path, remedy="Delete or hide all but one.")
    below = chain(top[at + 1 :], grid.rows)
    rows = list(_within_trip_limits(below, path) if of_trips else below)
    return replace(_table(path, grid, top[at], rows), above=tuple(top[:at]))


def is_blank(text: str) -> bool:
    """Whether an optional cell is empty, or says so as R, pandas or a spreadsheet would."""
    return text.casefold() in _BLANK


@lru_cache(maxsize=4096)
def is_total(label: str) -> bool:
    """Whether a label is one that spreadsheets put on a row or column of sums."""
    return bool(_TOTAL.fullmatch(header_key(label)))


def _within_trip_limits(rows: Iterable[Row], path: Path) -> Iterator[Row]:
    cells = 0
    for count, row in enumerate(rows, start=1):
        cells += len(row.cells)
        if count > MOST_TRIP_ROWS or cells > MOST_TRIP_CELLS:
            limit = (
                f"{MOST_TRIP_ROWS:,} rows"
                if count > MOST_TRIP_ROWS
                else f"{MOST_TRIP_CELLS:,} cells"
            )
            remedy = "Add up the rows that are alike, and leave out those that count nothing."
            raise InputError(
                f"The table has more than the limit of {limit}.", file=path, remedy=remedy
            )
        yield row


def _table(path: Path, grid: Grid, header: Row, below: list[Row]) -> Table:
    rows = tuple(row for row in below if row.cells != header.cells and not _is_decoration(row))
    table = Table(path, header, rows, grid.separator)
    if rows and _holds_units(rows[0]):
        table = table.with_units_row()
    if grid.separator is None:
        return table
    if _has_unnamed_labels(table):
        table = replace(table, header=Row(header.line, ("", *table.header.cells)))
    width = len(table.header.cells)
    last_name = max(column for column, name in enumerate(table.header.cells) if name)
    for row in table.rows:
        if len(row.cells) > width and any(row.cells[last_name + 1 :]):
            raise table.error(
                row,
                f"The row has {len(row.cells)} cells, and the header has {width}.",
                f"Name every column, and put quotes around a cell that holds {grid.separator!r}.",
            )
    return table


def _holds_units(row: Row) -> bool:
    # Bare words such as s and h could be ids, unless the row starts with what is plainly no id.
    plain = [bool(_UNIT.fullmatch(cell)) for cell in row.cells]
    words = [bool(_UNIT_WORD.fullmatch(cell)) for cell in row.cells]
    return plain[0] and all(map(any, zip(plain, words, strict=True)))


def _has_unnamed_labels(table: Table) -> bool:
    """R and pandas can print row labels with no cell above them in the header."""
    # After a comma, one cell too many is more likely half of a number.
    width = len(table.header.cells)
    longer = (len(row.cells) == width + 1 and row.cells[-1] for row in table.rows)
    return table.separator in (" ", "\t") and all(longer)


def _is_decoration(row: Row) -> bool:
    """A comment, a code fence or a rule."""
    return bool(_REMARK.fullmatch(row[0])) or all(map(_RULE.fullmatch, row.cells))


def number_fault(text: str, values: set[float], counts: bool) -> tuple[str, str] | None:
    """What is wrong with a cell that should be a number, and the remedy."""
    if not text:
        return "is empty.", "Fill in a number, or delete the row."
    if not values and text.startswith("="):
        return "is a formula with no stored result.", "Open the file in a spreadsheet and save it."
    if not values:
        return "is not a number.", "Write the number alone."
    if len(values) > 1:
        problem = f"could mean {min(values):g} or {max(values):g}."
        return problem, "Write numbers with no thousands marks, and whole ones with no decimals."
    if counts and min(values) < 0:
        return "is negative.", "Use a whole number, 0 or more."
    if counts and min(values) > _MOST_COUNTED:
        return "is too large.", "Check the value."
    if counts and not min(values).is_integer():
        return "is not a whole number.", "Round it, or leave out the thousands mark."
    return None
