"""The ways to see a file as rows of text: one for each separator, or for each sheet."""

import csv
import io
import re
import unicodedata
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import timedelta
from pathlib import Path
from typing import Any

from cosim.errors import InputError
from cosim.tables.geojson import is_json, point_rows
from cosim.tables.text import count_elements, decode, refuse_too_large, refuse_too_many_elements

MOST_LINES = 1_000_000
LONGEST_LINE = 200_000
MOST_WORKBOOK_CELLS = 5_000_000
MOST_STYLE_ELEMENTS = 500_000

_WEB_PAGE = re.compile(
    r"\s*(<\?xml[^>]*>\s*)?<(!doctype html|html|head|body|script|meta|!--)", re.I
)
_SEPARATORS = (",", ";", "\t", "|", " ")
_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_INVISIBLE = "\ufeff\u200b\u200e\u200f\x1a"


@dataclass(frozen=True, slots=True)
class Row:
    """A row's trimmed cells, and its line in the file or its number in the sheet."""

    line: int
    cells: tuple[str, ...]

    def __getitem__(self, column: int | None) -> str:
        """A cell's text: empty if the table has no such column, or the row stops short."""
        return self.cells[column] if column is not None and column < len(self.cells) else ""


@dataclass(frozen=True)
class Grid:
    """Rows that are not empty. Text is split only as far as the rows are asked for."""

    rows: Iterator[Row]
    separator: str | None = None
    sheet: str | None = None


def split_grids(content: bytes, path: Path) -> list[Grid]:
    """Every reading of a file, the most usual first. The content decides, not the name."""
    if is_workbook(content):
        return _sheets(content, path)
    text = decode(content, path)
    if _WEB_PAGE.match(text):
        problem = "The file is a web page, such as a login page saved in place of a download."
        raise InputError(problem, file=path, remedy="Log in, and download the data again.")
    if is_json(text):
        return [Grid(Row(line, tuple(map(tidy, cells))) for line, cells in point_rows(text, path))]
    lines = split_lines(text, path)
    return [Grid(_split(lines, separator, path), separator) for separator in _SEPARATORS]


def split_lines(text: str, path: Path) -> list[str]:
    if text.count("\n") > MOST_LINES:
        problem = f"The file has more than the limit of {MOST_LINES:,} lines."
        raise InputError(problem, file=path, remedy="Split it, or remove the rows not needed.")
    lines = text.split("\n")
    if len(longest := max(lines, key=len)) > LONGEST_LINE:
        problem = f"The line is longer than the limit of {LONGEST_LINE:,} characters."
        remedy = "Check that the file is a table."
        raise InputError(problem, file=path, line=lines.index(longest) + 1, remedy=remedy)
    return lines


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _OLD_EXCEL))


def tidy(text: str) -> str:
    """Text without the differences that nobody can see: spacing, and how accents are stored."""
    return unicodedata.normalize("NFC", " ".join(text.strip(_INVISIBLE).split()))


def _split(lines: list[str], separator: str, path: Path) -> Iterator[Row]:
    def records(some: Iterable[str], strict: bool) -> Any:
        ended = ((tidy(line) if separator == " " else line) + "\n" for line in some)
        return csv.reader(ended, delimiter=separator, skipinitialspace=True, strict=strict)

    reader, start = records(lines, strict=False), 0
    try:
        for record in reader:
            if reader.line_num > start + 1:  # an unclosed quote would swallow rows unseen
                list(records(lines[start : reader.line_num], strict=True))
            if any(cells := tuple(map(tidy, record))):
                yield Row(start + 1, cells)
            start = reader.line_num
    except csv.Error:
        raise InputError(
            "A cell that starts here never ends.",
            file=path,
            line=start + 1,
            remedy="Close or remove its quotation mark.",
        ) from None


def _sheets(content: bytes, path: Path) -> list[Grid]:
    import openpyxl  # slow to import, and most tables are text

    try:
        _check_workbook_size(content, path)
        with warnings.catch_warnings(action="ignore"):  # they are about styles and extensions
            values, formulas = (
                openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=computed)
                for computed in (True, False)
            )
            grids, room = [], MOST_WORKBOOK_CELLS
            for sheet in values.worksheets:
                if sheet.sheet_state == "visible":
                    rows, room = _sheet_rows(sheet, formulas[sheet.title], room, path)
                    grids.append(Grid(iter(rows), sheet=sheet.title))
            return grids
    except (InputError, MemoryError):
        raise
    except Exception as error:  # openpyxl passes on whatever zip and XML parsing raise
        raise InputError(
            "The file is not a readable .xlsx workbook: it is truncated, or of another format.",
            file=path,
            remedy="Download it again, or save it as CSV or as .xlsx with no password.",
        ) from error


def _check_workbook_size(content: bytes, path: Path) -> None:
    """Before openpyxl, which spends microseconds and hundreds of bytes on each element."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        refuse_too_large(sum(part.file_size for part in archive.infolist()), path)
        elements = {}
        for part in archive.infolist():
            if part.filename.endswith(".xml"):
                with archive.open(part) as stream:  # no further than the size that it states
                    elements[part.filename] = count_elements(stream.read(part.file_size + 1))
    refuse_too_many_elements(sum(elements.values()), path)
    if elements.get("xl/styles.xml", 0) > MOST_STYLE_ELEMENTS:
        problem = f"Its styles are over the limit of {MOST_STYLE_ELEMENTS:,} XML elements."
        raise InputError(problem, file=path, remedy="Save the table as CSV.")


def _sheet_rows(values: Any, formulas: Any, room: int, path: Path) -> tuple[list[Row], int]:
    """The rows, and how many of `room` cells are left for other sheets."""
    values.reset_dimensions()  # some writers state a wrong size
    formulas.reset_dimensions()
    rows = []
    for number, both in enumerate(zip(values.rows, formulas.rows, strict=True), start=1):
        room -= len(both[0]) or 1  # a small file can describe a vast, almost empty sheet
        if room < 0:
            problem = (
                f"The sheet '{values.title}' takes the workbook over the limit of "
                f"{MOST_WORKBOOK_CELLS:,} cells."
            )
            raise InputError(problem, file=path, remedy="Copy the table to a new workbook.")
        if not both[0]:
            continue
        shown = (_shown(*cell) for cell in zip(*both, strict=True))
        if any(cells := tuple(text and tidy(text) for text in shown)):
            rows.append(Row(number, cells))
    return rows, room


def _shown(cell: Any, formula: Any) -> str:
    """A cell as text, close to what the spreadsheet shows but at full precision."""
    value = cell.value
    if value is None:  # a formula that was never calculated must not pass for an empty cell
        return str(formula.value) if formula.data_type == "f" and cell.data_type == "n" else ""
    if isinstance(value, timedelta):
        minutes, seconds = divmod(value.total_seconds(), 60)
        return f"{minutes // 60:.0f}:{minutes % 60:02.0f}:{seconds:06.3f}"
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value)
    if cell.number_format.endswith("0%"):
        return f"{100 * value:.15g}%"
    if value == int(value):
        padded = set(cell.number_format) == {"0"}  # an id shown as 007
        return str(int(value)).zfill(len(cell.number_format) if padded else 0)
    return repr(value)
