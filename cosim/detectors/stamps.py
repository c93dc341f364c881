"""When each row was counted: its day, and its seconds on the local clock."""

import re
from datetime import date

import numpy as np

from cosim.arrays import Floats, Ints
from cosim.detectors.count_file import Block
from cosim.scenario.clock import DAY_S
from cosim.tables.headers import header_key
from cosim.tables.numerals import readings
from cosim.tables.times import day_numbers, split_stamp, time_of_day_s

UNDATED = 0
"""The day number of rows that give only a time of day."""

_SERIAL_ZERO = date(1899, 12, 30).toordinal()
_SERIALS = (30_000, 80_000)  # a spreadsheet's dates from 1982 on
_PEMS_STAMP = re.compile(r"\d\d/\d\d/\d{4} \d\d:\d\d:\d\d")
_REMEDY = "Write the local time at which the interval starts, like 2024-01-31 07:30 or 07:30."


class Stamps:
    """Reads the times of one file, and keeps to one order of day and month throughout."""

    def __init__(self, notes: list[str]) -> None:
        self._notes = notes
        self._months_first: bool | None = None

    def read(self, block: Block) -> tuple[Ints, Ints]:
        """Each row's day number, and its seconds since that day's midnight."""
        layout = block.file.layout
        days, time_s = np.full(len(block.frame), UNDATED), np.zeros(len(block.frame), np.int64)
        if layout.time is not None:
            distinct = self._times(block, layout.time)
            days, time_s = (values[block.codes(layout.time)] for values in distinct)
        if layout.date is not None:
            dates = [_date_in(text) for text in block.texts(layout.date)]
            if "" in dates:
                raise block.error(
                    layout.date,
                    block.texts(layout.date)[dates.index("")],
                    "is not a date.",
                    _REMEDY,
                )
            days = self._days(block, layout.date, dates)[block.codes(layout.date)]
        if layout.is_webtris and layout.step_s:
            time_s -= time_s % layout.step_s
        return days, time_s

    def _times(self, block: Block, column: int) -> tuple[Ints, Ints]:
        texts = block.texts(column)
        words = [text for text in texts if not readings(text)]
        if not words:
            return _numeric_times(block, column)
        if len(words) == 1 < len(texts) - 1:  # The odd one out is at fault, and not the numbers.
            raise block.error(column, words[0], "is not a time like the others.", _REMEDY)
        dates, clock_s = [], []
        for text in texts:
            if (time_s := time_of_day_s(text)) is not None:
                stamp = ("", time_s, "")
            else:  # some programs write midnight as the date alone
                stamp = split_stamp(text) or (text, 0.0, "")
            if not text or stamp[1] >= 2 * DAY_S:
                raise block.error(column, text, "is not a time.", _REMEDY)
            if stamp[2].upper() in ("Z", "UTC", "GMT"):
                self._notes.append("Its times are marked UTC, and are taken as local times.")
            dates.append(stamp[0])
            clock_s.append(stamp[1])
        days = self._days(block, column, dates)
        if any(dates) and not all(dates):
            raise block.error(column, texts[dates.index("")], "has no date, as others do.", _REMEDY)
        return days, np.rint(clock_s).astype(np.int64)

    def _days(self, block: Block, column: int, dates: list[str]) -> Ints:
        given = np.flatnonzero([bool(text) for text in dates])
        days = np.full(len(dates), UNDATED)
        if not given.size:
            return days
        orders = day_numbers([dates[n] for n in given])
        if self._months_first is None and not np.array_equal(*orders):
            self._months_first = self._choose_order(block, column, dates[given[0]], *orders)
        chosen = orders[bool(self._months_first)]
        if np.isnan(chosen).any():
            text = block.texts(column)[given[np.isnan(chosen).argmax()]]
            raise block.error(column, text, "is not a date and time like the others.", _REMEDY)
        days[given] = chosen
        return days

    def _choose_order(
        self, block: Block, column: int, sample: str, day_first: Floats, month_first: Floats
    ) -> bool:
        """Whether months come first in the likes of 01/02/2024."""
        failures = np.isnan(day_first).sum(), np.isnan(month_first).sum()
        if any(failures):
            return bool(failures[1] <= failures[0])
        named = [_names_day(block.file.path.name, days.min()) for days in (day_first, month_first)]
        if named[0] != named[1]:
            return named[1]
        if block.file.layout.is_clearinghouse and _PEMS_STAMP.fullmatch(block.texts(column)[0]):
            return True
        spans = np.ptp(day_first), np.ptp(month_first)
        is_european = "." in sample or block.file.layout.is_webtris
        months_first = bool(spans[1] < spans[0]) if spans[0] != spans[1] else not is_european
        taken = date.fromordinal(int((month_first if months_first else day_first)[0]))
        self._notes.append(
            f"'{sample}' is taken as {taken:%d %B %Y}. If not, write dates like {taken}."
        )
        return months_first


def _date_in(text: str) -> str:
    """A cell of a column of dates, less any time. It may be a spreadsheet's serial number."""
    if re.fullmatch(r"\d{5}", text, re.ASCII) and _SERIALS[0] < int(text) < _SERIALS[1]:
        return str(date.fromordinal(_SERIAL_ZERO + int(text)))
    return (split_stamp(text) or (text,))[0]


def _names_day(name: str, day_number: float) -> bool:
    """As 2024-01-31 or 20240131, perhaps with a time, but not among the digits of an id."""
    day = date.fromordinal(int(day_number))
    pattern = rf"(?<!\d){day.year}\D?{day.month:02d}\D?{day.day:02d}(\d\d){{0,3}}(?!\d)"
    return bool(re.search(pattern, name))


def _numeric_times(block: Block, column: int) -> tuple[Ints, Ints]:
    """A spreadsheet's serial dates, hours of the day, or seconds since midnight."""
    texts = block.texts(column)
    values = np.array([min(readings(text).values()) for text in texts])
    low, high = _SERIALS
    if (values % 1).any() and low < values.min() and values.max() < high:
        days, time_s = np.divmod(np.rint(values * DAY_S / 60).astype(np.int64) * 60, DAY_S)
        return days + _SERIAL_ZERO, time_s
    if header_key(block.file.name(column)) == "hour":
        values = values * 3600
    else:
        values = np.array([max(readings(text).values()) for text in texts])
        values = values * block.file.layout.time_unit_s
    # Whole minutes tell seconds from a count of rows, and from 0715 for a quarter past seven.
    wrong = (values < 0) | (values >= 2 * DAY_S) | (values % 60 > 0)
    if wrong.any():
        raise block.error(column, texts[wrong.argmax()], "is not a time.", _REMEDY)
    return np.full(len(texts), UNDATED), values.astype(np.int64)
