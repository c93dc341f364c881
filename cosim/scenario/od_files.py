"""SUMO's own formats of demand: tazRelation XML, and VISUM's O and V matrices."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from xml.parsers import expat

from cosim.errors import InputError, quoted
from cosim.tables.grids import split_lines, tidy
from cosim.tables.table import MOST_TRIP_CELLS, MOST_TRIP_ROWS
from cosim.tables.text import count_elements, decode, encoding_of, refuse_too_many_elements

_HEAD_BYTES = 2000
_XML = re.compile(r"(?is)(?!.*<(!doctype )?html)<(\?xml|!--|!doctype|data|interval|taz|demand)")
_VISUM = re.compile(r"(?m)\A(?:\s*\*.*\n)*\s*\$[A-Z]+[ \t]*(;.*|\r)?$")
_LARGEST_AMOUNT = 1e9
_BOUNDS, _NEEDED = ("begin", "end"), ("from", "to", "count")
_SECONDS_IN = (1, 60, 3600, 86_400)

_Line = tuple[int, list[str]]


@dataclass(frozen=True, slots=True)
class Relation:
    """The trips from one zone to another in a period. They need not be whole."""

    origin: str
    destination: str
    trips: float
    line: int
    begin_s: float | None
    end_s: float | None
    vehicle_type: str


def read_relations(content: bytes, path: Path, notes: list[str]) -> list[Relation] | None:
    """The relations that have trips, or None if the file is in none of these formats."""
    head = content[:_HEAD_BYTES].decode(encoding_of(content), "ignore").lstrip("\ufeff \t\r\n")
    if _XML.match(head):
        relations = _taz_relations(decode(content, path), path, notes)
    elif _VISUM.match(head.replace("\r", "\n")):
        relations = list(islice(_visum(decode(content, path), path), MOST_TRIP_ROWS + 1))
    else:
        return None
    _refuse_too_many(relations, path)
    return relations


def _taz_relations(text: str, path: Path, notes: list[str]) -> list[Relation]:
    refuse_too_many_elements(count_elements(text.encode()), path)
    relations: list[Relation] = []
    interval: dict[str, str] = {}
    period: list[float | None] = [None, None]
    tags: dict[str, None] = {}
    attributes: dict[str, None] = {}
    parser = expat.ParserCreate()
    body = text.lstrip()
    lines_above = text[: len(text) - len(body)].count("\n")

    def start(tag: str, given: dict[str, str]) -> None:
        nonlocal interval, period
        line = parser.CurrentLineNumber + lines_above
        tags[tag := tag.rpartition(":")[2]] = None
        if tag == "interval":
            interval, period = given, [_sumo_time_s(given.get(x), path, line) for x in _BOUNDS]
            _refuse_empty_period(*period, path=path, line=line)
        elif tag == "tazRelation":
            if missing := [name for name in _NEEDED if name not in given]:
                problem = f"The tazRelation has no {quoted(missing)}."
                raise InputError(problem, file=path, line=line, remedy="Give from, to and count.")
            attributes.update(dict.fromkeys(name for name in given if name not in _NEEDED))
            if trips := _amount(given["count"], path, line):
                ends, kind = (tidy(given["from"]), tidy(given["to"])), interval.get("id", "")
                relations.append(Relation(*ends, trips, line, period[0], period[1], kind))
                _refuse_too_many(relations, path)

    parser.StartElementHandler = start
    try:
        parser.Parse(body, True)
    except expat.ExpatError as error:
        problem = f"The XML is broken: {expat.ErrorString(error.code)}."
        line = error.lineno + lines_above
        raise InputError(problem, file=path, line=line, remedy="Correct it.") from None
    if "tazRelation" not in tags:
        problem = f"It holds no tazRelation, but only the elements {quoted(tags)}."
        remedy = "Give a table, a tazRelation file or a VISUM matrix."
        raise InputError(problem, file=path, remedy=remedy)
    others = [tag for tag in islice(tags, 1, None) if tag not in ("interval", "tazRelation")]
    for kind, names in (("elements", others), ("attributes", list(attributes))):
        if names:
            notes.append(f"{path.name}: These {kind} are not used: {quoted(names)}.")
    return relations


def _visum(text: str, path: Path) -> Iterator[Relation]:
    numbered = enumerate((tidy(line).split() for line in split_lines(text, path)), start=1)
    lines: Iterator[_Line] = (x for x in numbered if x[1] and not x[1][0].startswith("*"))
    line, words = next(lines)
    form = words[0].partition(";")[0]
    if form[1] not in "OV" or "N" in form:
        remedy = "Export it in the O or V format, with its time period and factor."
        raise InputError(f"The format {form} is not read.", file=path, line=line, remedy=remedy)
    lines = _until_next_section(lines)
    vehicle_type = _fields(lines, 1, "the vehicle type", path)[1][0] if "M" in form else ""
    line, words = _fields(lines, 2, "the period, such as 7.00 8.30", path)
    begin_s, end_s = (_visum_time_s(word, path, line) for word in words)
    _refuse_empty_period(begin_s, end_s, path=path, line=line)
    line, words = _fields(lines, 1, "the factor", path)
    factor = _amount(words[0], path, line)
    cells = _listed_cells if form[1] == "O" else _matrix_cells
    for line, origin, destination, amount in cells(lines, path):
        if trips := factor * _amount(amount, path, line):
            yield Relation(origin, destination, trips, line, begin_s, end_s, vehicle_type)


def _until_next_section(lines: Iterator[_Line]) -> Iterator[_Line]:
    """VISUM ends a matrix with the zones' long names."""
    for line, words in lines:
        if words[0].upper() == "$NAMES":
            return
        yield line, words


def _listed_cells(lines: Iterator[_Line], path: Path) -> Iterator[tuple[int, str, str, str]]:
    for one in lines:
        line, words = _fields(iter([one]), 3, "an origin, a destination and the trips", path)
        yield line, words[0], words[1], words[2]


def _matrix_cells(lines: Iterator[_Line], path: Path) -> Iterator[tuple[int, str, str, str]]:
    line, (count,) = _fields(lines, 1, "the number of zones", path)
    if not count.isdecimal() or float(count) > math.isqrt(MOST_TRIP_CELLS):
        problem = f"'{count}' is no number of zones within the limit of {MOST_TRIP_CELLS:,} cells."
        raise InputError(problem, file=path, line=line, remedy="Correct it, or use the O format.")
    zones = [word for _, word in _wrapped_row(lines, int(count), "the zones' names", path)]
    for origin in zones:
        row = _wrapped_row(lines, len(zones), f"the trips from '{origin}'", path)
        for destination, (line, amount) in zip(zones, row, strict=True):
            yield line, origin, destination, amount
    for line, _ in lines:
        problem = f"The matrix has more rows than its {len(zones)} zones."
        raise InputError(problem, file=path, line=line, remedy="Correct the number of zones.")


def _wrapped_row(lines: Iterator[_Line], size: int, what: str, path: Path) -> list[tuple[int, str]]:
    """Each word with its line. A row may take several lines, and starts on a new one."""
    row: list[tuple[int, str]] = []
    while len(row) < size and (one := next(lines, None)):
        row += [(one[0], word) for word in one[1]]
    if len(row) != size:
        problem = f"There are {size} zones, and {len(row)} entries for {what}."
        line = row[-1][0] if row else None
        raise InputError(problem, file=path, line=line, remedy="Give one for each zone.")
    return row


def _fields(lines: Iterator[_Line], count: int, what: str, path: Path) -> _Line:
    line, words = next(lines, (0, []))
    if len(words) != count:
        problem = f"The line should hold {what}." if words else f"The file ends before {what}."
        remedy = "Separate values with spaces, and start comments with *."
        raise InputError(problem, file=path, line=line or None, remedy=remedy)
    return line, words


def _amount(text: str, path: Path, line: int) -> float:
    """Only as SUMO reads it: 1,000 could be one or a thousand."""
    try:
        if 0 <= (amount := float(text)) <= _LARGEST_AMOUNT:
            return amount
    except ValueError:
        pass
    remedy = "Write a number from 0 to a billion, with a decimal point and no thousands marks."
    raise InputError(f"'{text}' is not an amount.", file=path, line=line, remedy=remedy)


def _visum_time_s(text: str, path: Path, line: int) -> float:
    # One digit is refused, since SUMO would read 7.5 as five past seven.
    if time := re.fullmatch(r"(\d{1,4})[.:]([0-5]\d|0)", text):
        return 3600.0 * int(time[1]) + 60 * int(time[2])
    remedy = "Write hours and minutes: 7.30 is half past seven."
    raise InputError(f"'{text}' is not a time.", file=path, line=line, remedy=remedy)


def _sumo_time_s(text: str | None, path: Path, line: int) -> float | None:
    if text is None:
        return None
    if not re.fullmatch(r"((\d{1,9}:){2,3})?\d{1,12}(\.\d*)?", text.strip()):
        remedy = "Write seconds since midnight, or h:mm:ss."
        raise InputError(f"'{text}' is not a time.", file=path, line=line, remedy=remedy)
    parts = reversed(text.split(":"))
    return sum(float(part) * unit for part, unit in zip(parts, _SECONDS_IN, strict=False))


def _refuse_empty_period(
    begin_s: float | None, end_s: float | None, *, path: Path, line: int
) -> None:
    if begin_s is not None and end_s is not None and end_s <= begin_s:
        remedy = "Give the period in which the trucks may leave."
        raise InputError(
            "The period ends as or before it begins.", file=path, line=line, remedy=remedy
        )


def _refuse_too_many(relations: list[Relation], path: Path) -> None:
    if len(relations) > MOST_TRIP_ROWS:
        problem = f"It has more than the limit of {MOST_TRIP_ROWS:,} pairs with trips."
        raise InputError(problem, file=path, remedy="Merge zones that are close together.")
