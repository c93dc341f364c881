"""One file of counts, as blocks of text cells. A large file is streamed, never held whole."""

import io
import re
import warnings
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import takewhile
from pathlib import Path

import numpy as np
import pandas as pd

from cosim.arrays import Bools, Floats
from cosim.detectors.layout import EXPECTED, Layout, header_score, layout_of
from cosim.detectors.stations import station_list_score
from cosim.errors import InputError
from cosim.tables.grids import Row, is_workbook, split_grids, tidy
from cosim.tables.headers import columns_are, not_a_header
from cosim.tables.numerals import parse_numbers, readings
from cosim.tables.table import Table, find_table, is_total, number_fault
from cosim.tables.text import decode, encoding_of, mend_bytes, open_unpacked, read_bytes

_READ_WHOLE_BYTES = 1_000_000
_HEAD_BYTES = 100_000
_BLOCK_CELLS = 1_500_000
_TITLE_ROWS = 40
_SPREADSHEET_ERROR = re.compile(r"#(N/A|[A-Z/0]+[!?])")  # which is no comment
_MISSING = ("", "-", "--", "\u2013", "\u2014", "na", "n/a", "#n/a", "nan", "null", "none", "\\n")


@dataclass(frozen=True)
class CountFile:
    """A file whose layout is known."""

    table: Table  # only its first rows, if it is streamed
    layout: Layout
    remarks: str  # the text above the header and, in a workbook, the sheets that describe it
    streamed_encoding: str | None = None
    pads_quotes: bool = False  # with a space after the separator

    @property
    def path(self) -> Path:
        return self.table.path

    def blocks(self) -> Iterator["Block"]:
        frames = self._stream() if self.streamed_encoding else [self._whole()]
        for frame in frames:
            block = Block(self, frame).without_decoration()
            if len(block.frame):
                yield block

    def name(self, column: int) -> str:
        """What to call a column in a message."""
        return f"field {column + 1}" if self.layout.is_clearinghouse else self.table.header[column]

    def unused_notes(self) -> list[str]:
        if self.layout.is_clearinghouse:
            return []
        return replace(self.table, used=set(self.layout.columns)).unused_notes()

    def _whole(self) -> pd.DataFrame:
        rows = self.table.rows
        if self.layout.is_clearinghouse:
            rows = (self.table.header, *rows)
        cells = {column: [row[column] for row in rows] for column in self.layout.columns}
        return _categorical(pd.DataFrame(cells, index=[row.line for row in rows], dtype=object))

    def _stream(self) -> Iterator[pd.DataFrame]:
        layout, separator = self.layout, self.table.separator
        has_header = self.table.rows and not layout.is_clearinghouse
        first = self.table.rows[0] if has_header else self.table.header
        # Between commas, a plain number can mean only one thing, so pandas may parse it.
        plain = {*layout.values, layout.observed} - {None} if separator == "," else set()
        with open_unpacked(self.path) as stream:
            text = _Text(stream, self.streamed_encoding, "surrogateescape")  # type: ignore[arg-type]
            for _ in range(first.line - 1):
                text.readline()
            try:
                frames = pd.read_csv(
                    text,
                    sep=r"\s+" if separator == " " else separator,
                    header=None,
                    names=range(max(len(first.cells), layout.columns[-1] + 1)),
                    usecols=layout.columns,
                    index_col=False,
                    # Not "category", which may turn the id 007 into 7.
                    dtype={column: object for column in layout.columns if column not in plain},
                    na_values={column: [""] for column in plain},
                    keep_default_na=False,
                    skip_blank_lines=False,
                    skipinitialspace=self.pads_quotes,  # which halves the speed
                    chunksize=_BLOCK_CELLS // len(layout.columns) + 1,
                )
                while True:
                    with warnings.catch_warnings(action="ignore", category=pd.errors.DtypeWarning):
                        frame = next(frames, None)
                    if frame is None:
                        break
                    yield _categorical(frame.set_axis(frame.index + first.line))
            except (pd.errors.ParserError, UnicodeError) as error:
                problem = f"The rows cannot be told apart ({str(error).strip()})."
                remedy = "Download the file again, or look for an unclosed quotation mark."
                raise InputError(problem, file=self.path, remedy=remedy) from None
        _refuse_cut_row(self.table, text.tail)


@dataclass(frozen=True)
class Block:
    """Some rows of a file: the columns needed, as numbers or as categories, indexed by line."""

    file: CountFile
    frame: pd.DataFrame

    def texts(self, column: int) -> list[str]:
        """The column's distinct cells."""
        return self.frame[column].cat.categories.tolist()

    def codes(self, column: int) -> np.ndarray:
        """Each row's place in `texts`."""
        return self.frame[column].array.codes

    def error(self, column: int, text: str, problem: str, remedy: str) -> InputError:
        """An error at the first cell with this text."""
        is_it = np.array([other == text for other in self.texts(column)])
        line = int(self.frame.index[is_it[self.codes(column)].argmax()])
        cell = f"'{text}'" if text else "The cell"
        problem = f"{cell} under '{self.file.name(column)}' {problem}"
        return InputError(problem, file=self.file.path, line=line, remedy=remedy)

    def numbers(self, columns: Sequence[int], *, counts: bool = False) -> Floats:
        """A row of numbers for each row, with NaN for a blank."""
        texts = {c: self.texts(c) for c in columns if self.frame[c].dtype == "category"}
        given = sorted(
            {text for some in texts.values() for text in some if text.casefold() not in _MISSING}
        )
        point_usual = self.file.table.point_usual
        bare = [text.rstrip(" %") for text in given]
        read = dict(
            zip(given, parse_numbers(bare, counts=counts, point_usual=point_usual), strict=True)
        )
        numbers = np.empty((len(self.frame), len(columns)))
        for place, column in enumerate(columns):
            if (some := texts.get(column)) is None:
                numbers[:, place] = self.frame[column]
                continue
            for text in some:
                if text in read and (fault := number_fault(text, read[text], counts=False)):
                    raise self.error(column, text, *fault)
            values = np.array([min(read[text]) if text in read else np.nan for text in some])
            numbers[:, place] = values[self.codes(column)]
        return numbers

    def without_decoration(self) -> "Block":
        """The block less empty rows, comments, totals and repeats of the header."""
        layout, header = self.file.layout, self.file.table.header
        marked, unlabelled = np.zeros(len(self.frame), bool), np.ones(len(self.frame), bool)
        for column in layout.labels:
            name = None if layout.is_clearinghouse else header[column] or None
            texts, codes = self.texts(column), self.codes(column)
            is_mark = [
                t == name
                or (t.startswith(("#", "```")) and not _SPREADSHEET_ERROR.fullmatch(t))
                or ((t.isalpha() or " " in t) and is_total(t))
                for t in texts
            ]
            marked |= np.array(is_mark, bool)[codes]
            unlabelled &= np.array([not text for text in texts], bool)[codes]
        return self._without(marked | unlabelled)

    def _without(self, rows: Bools) -> "Block":
        if not rows.any():
            return self
        kept = self.frame[~rows]
        texts = {c: kept[c].cat.remove_unused_categories() for c in kept.select_dtypes("category")}
        return replace(self, frame=pd.DataFrame({c: texts.get(c, kept[c]) for c in kept}))


class _Text(io.TextIOWrapper):
    """Text in which stray bytes are mended, and which remembers how it ended."""

    tail = ""

    def read(self, size: int | None = -1) -> str:
        text = super().read(size)
        self.tail = (self.tail + text)[-_HEAD_BYTES:]
        return mend_bytes(text)


def open_count_file(path: Path) -> CountFile:
    """Tell a file's layout from its content."""
    with open_unpacked(path) as stream:
        content = stream.read(_READ_WHOLE_BYTES + _HEAD_BYTES)
    encoding, streamed = encoding_of(content), False
    if is_workbook(content):
        content = read_bytes(path)
    elif streamed := len(content) > _READ_WHOLE_BYTES:
        head = content[:_HEAD_BYTES].decode(encoding, "replace")
        content = head[: max(head.rfind("\n"), head.rfind("\r")) + 1].encode()

    sheets: list[list[Row]] = []
    grids = split_grids(content, path)
    if is_workbook(content):
        sheets = [list(grid.rows) for grid in grids]
        grids = [replace(grid, rows=iter(rows)) for grid, rows in zip(grids, sheets, strict=True)]
    table = find_table(
        path, grids, lambda row: header_score(row) or station_list_score(row) > 0, EXPECTED
    )
    if not header_score(table.header.cells) and station_list_score(table.header.cells):
        problem = "This is a list of stations, and it holds no counts."
        remedy = "Download a time series, or a Station 5-Minute or Station Hour file."
        raise InputError(problem, file=path, remedy=remedy)
    layout = layout_of(table.header.cells)
    if layout is None:  # the row of units below the header spoilt it
        raise not_a_header(path, table.header, EXPECTED)
    _refuse_columns_of_text(table, layout)
    if table.separator is None:
        above = (takewhile(lambda row: row != table.header, rows[:_TITLE_ROWS]) for rows in sheets)
        remarks = [" ".join(row.cells) for rows in above for row in rows]
        return CountFile(table, layout, "\n".join(remarks))
    text = decode(content, path)
    above_header = "\n".join(text.split("\n", table.header.line)[: table.header.line - 1])
    if streamed:
        return CountFile(table, layout, above_header, encoding, f'{table.separator} "' in text)
    _refuse_cut_row(table, text)
    return CountFile(table, layout, above_header)


def _refuse_columns_of_text(table: Table, layout: Layout) -> None:
    """Any header with a time passes for that of a wide table, until its cells show otherwise."""
    rows = [row for row in table.rows[:_TITLE_ROWS] if not row[0].startswith("#")]
    for column in layout.by_station:
        cells = [row[column] for row in rows if row[column].casefold() not in _MISSING]
        if len(cells) > 1 and not any(readings(cell.rstrip(" %")) for cell in cells):
            problem = f"{columns_are(list(layout.by_station.values()))} not understood."
            raise table.error(table.header, problem, f"The header needs {EXPECTED}.")


def _categorical(frame: pd.DataFrame) -> pd.DataFrame:
    """Text as categories, so that each distinct text is parsed only once."""
    columns = {}
    for column, cells in frame.items():
        if cells.dtype.kind in "if" and not np.isinf(cells).any():
            columns[column] = cells.to_numpy()
            continue
        codes, values = pd.factorize(cells.to_numpy())
        # Tidying can make two texts one. The last stands for the code -1, of a missing cell.
        texts = [tidy(str(value)) for value in values] + [""] * bool((codes < 0).any())
        merged, texts = pd.factorize(np.array(texts, object))
        columns[column] = pd.Categorical.from_codes(merged[codes], texts)
    return pd.DataFrame(columns, frame.index)


def _refuse_cut_row(table: Table, ending: str) -> None:
    """Plain text has no checksum, but a download that stops short leaves half of a row."""
    last = ending.rpartition("\n")[2]
    if table.separator in (None, " ") or not table.rows or not re.match(r'"?\d', last):
        return
    shortest = min(len(row.cells) for row in (table.header, *table.rows[:-1]))
    if last.count(str(table.separator)) + 1 < shortest:
        problem = f"The file is truncated: it ends in the middle of the row '{last[:40]}'."
        raise InputError(problem, file=table.path, remedy="Download it again.")
