"""The columns `from` and `to` of a timetable."""

from cosim.tables.headers import Names
from cosim.tables.table import Table
from cosim.tables.times import times_of_day

FROM: Names = ("from", "from_s", "from_time", "start", "start_s", "start_time", "begin", "begin_s")
TO: Names = ("to", "to_s", "to_time", "until", "end", "end_s", "end_time")


def read_spans(table: Table) -> list[tuple[float, float]]:
    """Each row's two times, in seconds since midnight."""
    columns, spans = (times_of_day(table, table.require(names)) for names in (FROM, TO)), []
    for row, begin_s, end_s in zip(table.rows, *columns, strict=True):
        if begin_s is None or end_s is None:
            raise table.error(row, "The row lacks a time.", "Give both from and to, such as 07:30.")
        spans.append((begin_s, end_s))
    return spans
