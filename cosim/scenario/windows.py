"""The departure windows and the deadlines in a demand table."""

from cosim.tables.headers import Names
from cosim.tables.numerals import readings
from cosim.tables.table import Table
from cosim.tables.times import time_of_day_s, times_of_day

Window = tuple[float | None, float | None]
"""The earliest and the latest departure, in seconds since midnight. None is no limit."""

_ENDINGS = ("", "_s", "_time", "_departure", "_depart", "_depart_s", "_departure_time")
_OPENS = ("start", "begin", "window_start", "depart_from", "depart_after", "time_from", "ready")
_CLOSES = ("end", "window_end", "depart_to", "depart_by", "depart_before", "time_to")
_MOMENT = ("departure", "depart", "dep")


def read_windows(table: Table) -> list[Window]:
    """Each row's window. A single time of departure is a window with no length."""
    earliest, latest = _bound(table, "earliest", _OPENS), _bound(table, "latest", _CLOSES)
    if earliest is None and latest is None:
        earliest = latest = _column_of_times(table, _MOMENT)
    windows = list(zip(times_of_day(table, earliest), times_of_day(table, latest), strict=True))
    for row, (earliest_s, latest_s) in zip(table.rows, windows, strict=True):
        if earliest_s is not None and latest_s is not None and latest_s < earliest_s:
            problem = (
                f"The latest departure, {row[latest]}, is before the earliest, {row[earliest]}."
            )
            raise table.error(row, problem, "Swap them; or, past midnight, write 25:30 for 01:30.")
    return windows


def read_deadlines(table: Table) -> list[float | None]:
    return times_of_day(table, table.find(("arrive_by", "arrive_by_s", "arrive_by_time")))


def _bound(table: Table, name: str, synonyms: Names) -> int | None:
    column = table.find(tuple(name + ending for ending in _ENDINGS))
    table.refuse_misspelt(name, column)
    return _column_of_times(table, synonyms) if column is None else column


def _column_of_times(table: Table, names: Names) -> int | None:
    spellings = tuple(name + ending for name in names for ending in ("_time", "_s", ""))
    return table.find_holding(spellings, lambda x: time_of_day_s(x) is not None or readings(x))
