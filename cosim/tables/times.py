"""A table's times, as seconds: numbers, clock times or dates with times."""

import re
from collections.abc import Sequence
from datetime import datetime
from functools import lru_cache

import numpy as np

from cosim.arrays import Floats
from cosim.tables.grids import Row
from cosim.tables.numerals import parse_numbers, readings
from cosim.tables.table import Table, is_blank

_DAY_S = 86_400.0
_YEARS = range(1899, 2200)  # a spreadsheet dates a bare time 1899
_STAMP = re.compile(
    r"(?:(?P<date>.{1,40}?)[ T_,]+)??"
    r"(?P<first>\d{1,4}):(?P<second>[0-5]\d)(?::(?P<third>[0-5]\d))?"
    r"(?P<fraction>[.,]\d+)? ?(?:(?P<half>[ap])\.?m\.?)? ?(?P<zone>Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)?",
    re.IGNORECASE,
)
_TIME_OF_DAY = re.compile(
    r"(?:1900-01-0(?P<days>\d) )?"  # how a workbook stores 25:30 in a cell formatted h:mm
    r"(?P<hours>\d{1,3})(?:[:h](?P<minutes>[0-5]\d)(?::(?P<seconds>[0-5]\d(?:\.\d+)?))?)?"
    r" ?(?:(?P<half>[ap])\.?m\.?)?",
    re.IGNORECASE | re.ASCII,
)
_OTHER_UNIT = re.compile(r"[(\[](h|hrs?|hours?|mins?|minutes?)[)\]]", re.IGNORECASE)
_IN_SECONDS = re.compile(r"[\W_](s|secs?|seconds)\W*$", re.IGNORECASE)
_HOURS_IN_A_DAY, _MOST_CLOCK_HOURS = 24, 48
_PLAIN_DATES = ("%Y %m %d", "%d %b %Y", "%d %B %Y", "%b %d %Y", "%B %d %Y", "%d %b %y", "%Y%m%d")
_DAY_FIRST = (*_PLAIN_DATES, "%d %m %Y", "%d %m %y")
_MONTH_FIRST = (*_PLAIN_DATES, "%m %d %Y", "%m %d %y")


def times_of_day(
    table: Table, column: int | None, *, fractions: bool = False
) -> list[float | None]:
    """Seconds since midnight from 07:30, 7:30 AM or whole seconds. None for an empty cell.

    With `fractions`, seconds need not be whole, unless the time could then be 7.30 on a clock
    and the header names no unit. Without, 1 to 24 could be hours, and need that unit too.
    """
    if column is None:
        return [None] * len(table.rows)
    remedy = "Write a time such as 07:30, or whole seconds since midnight."
    times_s: list[float | None] = []
    in_seconds = bool(_IN_SECONDS.search(table.header[column]))
    texts = [row[column] if fractions else "" for row in table.rows]
    numbers = parse_numbers(texts, counts=True, point_usual=table.point_usual)
    for row, values in zip(table.rows, numbers, strict=True):
        text = row[column]
        time_s = time_of_day_s(text)
        if time_s is None and not _OTHER_UNIT.search(table.header[column]):
            # 7.30, 0730 and a spreadsheet's 0.3125 are clock times in disguise, not seconds.
            whole = {value for value in readings(text).values() if value.is_integer()}
            if len(whole) == 1 and min(whole) >= 0 and not re.match(r"0\d|\d\d?\.00$", text):
                time_s = whole.pop()
            if time_s and time_s <= _HOURS_IN_A_DAY and not (fractions or in_seconds):
                raise table.error(
                    row,
                    f"'{text}' under '{table.header[column]}' could be hours or seconds.",
                    f"Write {time_s:02.0f}:00 or 00:00:{time_s:02.0f}.",
                )
            if len(values) == 1 and not re.match(r"0\d", text):
                least_s = 0 if in_seconds else _MOST_CLOCK_HOURS
                time_s = min(values) if min(values) >= least_s else time_s
        if time_s is None and not is_blank(text):
            raise table.error(
                row, f"'{text}' under '{table.header[column]}' is not a time.", remedy
            )
        times_s.append(time_s)
    return times_s


def time_of_day_s(text: str) -> float | None:
    """Seconds since midnight if the text is a clock time, whose hours may pass 24."""
    time = _TIME_OF_DAY.fullmatch(text)
    if not (time and (time["minutes"] or time["half"])):
        return None
    hours = int(time["hours"]) + 24 * int(time["days"] or 0)
    if time["half"]:
        if hours > 12:
            return None
        hours = hours % 12 + (12 if time["half"] in "pP" else 0)
    return 3600 * hours + 60 * int(time["minutes"] or 0) + float(time["seconds"] or 0)


def split_stamp(text: str) -> tuple[str, float, str] | None:
    """The date as written, the seconds on the clock, and the zone. Two parts are h:mm."""
    stamp = _STAMP.fullmatch(text)
    if stamp is None:
        return None
    return stamp["date"] or "", _on_the_clock_s(stamp), stamp["zone"] or ""


def day_numbers(dates: Sequence[str]) -> tuple[Floats, Floats]:
    """Each date's ordinal if days come first, and if months do. NaN where it is no such date."""
    day_first, month_first = (
        np.array([_day(date, forms) for date in dates]) for forms in (_DAY_FIRST, _MONTH_FIRST)
    )
    return day_first, month_first


def clock_seconds(table: Table, column: int) -> Floats:
    """Seconds from the first row's midnight, for rows in order of time.

    A date may stand before each time, or in a column `date`. Where 01/02 could be read either
    way, the reading that keeps the rows closest together is taken.
    """
    date_column = table.find(("date",))
    dates, clock_s = [], []
    for row in table.rows:
        stamp = _STAMP.fullmatch(row[column])
        if stamp is None:
            remedy = "Write it like 07:30:05 or 2024-01-31 07:30:05."
            raise table.error(row, f"'{row[column]}' is not a time.", remedy)
        dates.append(stamp["date"] or ("" if date_column == column else row[date_column]))
        clock_s.append(_seconds(table, row, column, stamp))
    if not any(dates):
        midnights = np.cumsum(np.diff(clock_s, prepend=clock_s[0]) < -_DAY_S / 2)
        return np.array(clock_s) + _DAY_S * midnights

    orders = day_numbers(dates)
    if whole := [days for days in orders if np.isfinite(days).all()]:
        days = min(whole, key=np.ptp)
        return np.array(clock_s) + _DAY_S * (days - days[0])
    bad = max(int(np.isnan(days).argmax()) for days in orders)
    problem = f"'{dates[bad]}' is not a date like the others."
    raise table.error(table.rows[bad], problem, "Write every date like 2024-01-31.")


def _seconds(table: Table, row: Row, column: int, stamp: re.Match[str]) -> float:
    if stamp["third"] is None and not (stamp["date"] or stamp["half"]):
        name = table.header[column].casefold()
        if stamp["fraction"] or "m:ss" in name:
            return 60 * int(stamp["first"]) + int(stamp["second"]) + _fraction(stamp)
        if "h:mm" not in name:
            problem = f"'{row[column]}' could be hours and minutes, or minutes and seconds."
            raise table.error(row, problem, "Call the column 'time (hh:mm)' or 'time (mm:ss)'.")
    clock_s = _on_the_clock_s(stamp)
    zone = (stamp["zone"] or "Z").replace(":", "")
    if zone[0] in "+-":
        clock_s -= int(zone[0] + "1") * (3600 * int(zone[1:3]) + 60 * int(zone[3:] or 0))
    return clock_s


def _on_the_clock_s(stamp: re.Match[str]) -> float:
    hours = int(stamp["first"])
    if stamp["half"]:
        hours = hours % 12 + (12 if stamp["half"] in "pP" else 0)
    return 3600 * hours + 60 * int(stamp["second"]) + int(stamp["third"] or 0) + _fraction(stamp)


def _fraction(stamp: re.Match[str]) -> float:
    return float((stamp["fraction"] or "0").replace(",", "."))


@lru_cache(maxsize=1024)
def _day(date: str, formats: tuple[str, ...]) -> float:
    """The date's day number, or NaN if it fits none of the formats."""
    words = " ".join(re.findall(r"[^\W_]+", date))
    for form in formats:
        try:
            day = datetime.strptime(words, form)
        except ValueError:
            continue
        if day.year in _YEARS:
            return day.toordinal()
    return np.nan
