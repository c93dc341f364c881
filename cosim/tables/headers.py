"""The names of a table's columns: how they are matched, and what is said of unknown ones."""

import re
import unicodedata
from collections.abc import Callable, Sequence
from pathlib import Path

from cosim.errors import InputError, quoted
from cosim.tables.grids import Row

Names = tuple[str, ...]
"""What a column may be called: first its name in the manual, then any others."""
HeaderScore = Callable[[Sequence[str]], int]
"""How much a row's cells look like the header: 0 for not at all."""

BRACKETED = re.compile(r"\(.*\)|\[.*\]")
_LONGEST_NAME = 200
_UNITS = {
    "s": r"s|secs?|seconds?",
    "min": r"mins?|minutes?",
    "h": r"h|hrs?|hours?",
    "day": r"days?",
    "%": r"%|pct|percent",
    "kW": r"kw",
    "MW": r"mw",
    "kWh": r"kwh",
    "MWh": r"mwh",
    "cents": r"c|¢|ct|cents?",
}


def columns_are(names: Sequence[str]) -> str:
    """The start of a sentence about some columns."""
    return (
        f"The column {quoted(names)} is" if len(names) == 1 else f"The columns {quoted(names)} are"
    )


def not_a_header(path: Path, row: Row, expected: str) -> InputError:
    problem = f"{columns_are([cell for cell in row.cells if cell])} not understood as a header."
    return InputError(problem, file=path, line=row.line, remedy=f"The header needs {expected}.")


def named(*columns: Names) -> HeaderScore:
    """Scores a row by how many of these columns it names, if it names two or more."""
    keys = [set(map(header_key, names)) for names in columns]

    def score(cells: Sequence[str]) -> int:
        present = set(map(header_key, cells))
        matches = sum(not present.isdisjoint(names) for names in keys)
        return matches if matches >= 2 else 0

    return score


def header_key(name: str) -> str:
    """A column's name without case, spacing, punctuation or a remark in brackets."""
    name = unicodedata.normalize("NFKC", name[:_LONGEST_NAME])
    return re.sub(r"[\W_]", "", BRACKETED.sub("", name) or name).casefold()


def units_in(name: str) -> set[str]:
    """The known units that a column's name has in brackets, as in (min) or (trucks per day)."""
    remark = BRACKETED.search(name[:_LONGEST_NAME])
    parts = re.split(r"/|\bper\b", remark[0][1:-1].casefold()) if remark else []
    return {unit for unit, words in _UNITS.items() for x in parts if re.fullmatch(words, x.strip())}


def no_header(path: Path, rows: list[Row], has_faults: bool, expected: str) -> InputError:
    if rows:  # Of the rows that are split into most cells, the first was meant as the header.
        return not_a_header(path, max(rows, key=lambda row: len(row.cells)), expected)
    problem = "No header was found." if has_faults else "The file is empty."
    return InputError(problem, file=path, line=1, remedy=f"The header needs {expected}.")
