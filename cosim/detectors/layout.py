"""Which column of a file of counts holds what, told from its header or from its first row."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from cosim.detectors.names import has_word, says_speed
from cosim.scenario.trace import speed_unit_mps
from cosim.tables.headers import Names, header_key
from cosim.tables.table import is_total
from cosim.tables.times import time_of_day_s

STATION: Names = ("station", "station_id", "vds", "vds_id", "detector", "detector_id", "sensor")
STATION += ("sensor_id", "site", "site_id", "id", "site_name")
EXPECTED = "station,time,flow; or a time and then a column for each station"

# The PeMS web site calls its column of times after their step.
_STEP_S = {"5minutes": 300, "15minutes": 900, "hour": 3600}
_TIME: Names = ("timestamp", "datetime", "time", "times", "start", "starttime", "begin", "begins")
_TIME += ("seconds", "intervalstart", "sampletime", "timeofday", "localtime", *_STEP_S)
_DATE: Names = ("date", "localdate", "reportdate")
_INTERVAL_S = {"intervals": 1, "intervalsec": 1, "intervalseconds": 1, "durations": 1}
_INTERVAL_S |= {"intervalmin": 60, "intervalminutes": 60, "durationmin": 60}
_FLOW = r"(total|agg)?(flow|volume|vol|counts?|vehicles?|veh)(count|total)?(vph|veh\w*|perhour)?"
# The first of these that any column matches gives the flow.
_FLOWS = ("totalcarriagewayflow", _FLOW, f"(avg|average|mean){_FLOW}")
_SPEED = r"(avg|average|mean|agg)?(speed\w*|mph|kmh|kph)"
_ABOUT_SPEED = "limits?|std|std ?dev|stdev|sd|deviation|variance|flag"  # and not one itself
_OBSERVED = r"(pct|percent)?obs(erved)?(pct|percent)?"
_INDEX = r"|index|unnamed\d+|row|no|weekday|dayofweek|day|notes?|comments?|remarks?"
_WEBTRIS_SITE = {"localtime", "totalcarriagewayflow"}
_WEBTRIS_REPORT = {"timeperiodending", "totalvolume"}
_DFROUTER = {"detector", "time", "qpkw"}
_DFROUTER_CLASSES = ("pkw", "lkw")  # cars and trucks
_LANE_TYPES = ("ML", "HV", "OR", "FR", "FF", "CD", "CH")


@dataclass(frozen=True)
class Layout:
    """Column numbers. Exactly one of the three shapes holds.

    Long: `flows` or `speed`. Wide: `by_station`. Wide the other way: `by_time_s`.
    """

    time: int | None = None
    date: int | None = None
    station: int | None = None
    flows: tuple[int, ...] = ()  # the total, or else the lanes or classes that add up to it
    speed: int | None = None
    class_speeds: dict[int, int] = field(default_factory=dict)  # by the column of the class's flow
    speed_unit: str | None = None  # where the format fixes it, and no header states it
    time_unit_s: int = 1
    observed: int | None = None
    interval: int | None = None
    interval_unit_s: int = 1
    lane: int | None = None
    by_station: dict[int, str] = field(default_factory=dict)
    by_time_s: dict[int, float] = field(default_factory=dict)
    step_s: int | None = None
    is_clearinghouse: bool = False  # which has no header
    is_webtris: bool = False  # whose times are the last minute of each step

    @property
    def values(self) -> list[int]:
        """The columns of flows and speeds."""
        speed = [] if self.speed is None else [self.speed]
        return [*self.flows, *speed, *self.class_speeds.values(), *self.by_station, *self.by_time_s]

    @property
    def labels(self) -> list[int]:
        """The columns that say when and where."""
        return [column for column in (self.date, self.time, self.station) if column is not None]

    @property
    def columns(self) -> list[int]:
        others = [c for c in (self.observed, self.interval, self.lane) if c is not None]
        return sorted({*self.labels, *self.values, *others})


def header_score(cells: Sequence[str]) -> int:
    """Named columns beat a Clearinghouse row, which beats a header that only names a time."""
    layout = layout_of(cells)
    if layout is None:
        return 0
    if layout.by_station:
        return 1 + any(name[-1].isdigit() for name in layout.by_station.values())
    return 3 if layout.is_clearinghouse else 3 + len(layout.columns)


def layout_of(cells: Sequence[str]) -> Layout | None:
    """The layout that a row announces, if it can be the first of a table of counts."""
    if clearinghouse := _clearinghouse(cells):
        return clearinghouse
    keys = [header_key(cell) for cell in cells]
    time, date = _first(keys, _TIME), _first(keys, _DATE)
    station = _first(keys, tuple(map(header_key, STATION)))
    if _WEBTRIS_REPORT.issubset(keys):
        time = keys.index("timeperiodending")
    by_time_s = {n: s for n, cell in enumerate(cells) if (s := _heading_s(cell)) is not None}
    if station is not None and time is None and len(by_time_s) > 1:
        return Layout(date=date, station=station, by_time_s=by_time_s)
    if time is None:
        time, date = date, None
    if time is None and len(cells) > 2 and all(map(str.isdigit, cells[1:])):
        time = None if re.search(r"\d", cells[0]) else 0  # the ids show what the corner must be
    if time is None:
        return None
    if layout := _long(cells, keys, time, date, station):
        return _with_conventions(layout, keys)
    return _wide(cells, keys, time, date, station)


def _with_conventions(layout: Layout, keys: list[str]) -> Layout:
    """Add what the header of a known format leaves unsaid."""
    if _WEBTRIS_SITE.issubset(keys) or _WEBTRIS_REPORT.issubset(keys):
        unit = "kmh" if _first(keys, ("speedvalue",)) == layout.speed else None
        return replace(layout, is_webtris=True, step_s=_STEP_S["15minutes"], speed_unit=unit)
    if _DFROUTER.issubset(keys):
        pairs = ((f"q{name}", f"v{name}") for name in _DFROUTER_CLASSES)
        speeds = {keys.index(q): keys.index(v) for q, v in pairs if q in keys and v in keys}
        if speeds:
            layout = replace(layout, speed=None, class_speeds=speeds, speed_unit="kmh")
        return replace(layout, time_unit_s=60)
    return layout


def _clearinghouse(cells: Sequence[str]) -> Layout | None:
    for at in range(min(3, len(cells) - 11)):  # a spreadsheet may have put columns in front
        is_row = cells[at + 4].upper() in ("N", "S", "E", "W") or cells[at + 5] in _LANE_TYPES
        if is_row and cells[at + 1][:1].isdigit() and len(cells[at]) >= len("45000"):
            return Layout(
                time=at,
                station=at + 1,
                observed=at + 8,
                flows=(at + 9,),
                speed=at + 11,
                speed_unit="mph",
                is_clearinghouse=True,
            )
    return None


def _long(
    cells: Sequence[str], keys: list[str], time: int, date: int | None, station: int | None
) -> Layout | None:
    totals = [column for pattern in _FLOWS for column in _matching(keys, pattern)]
    flows = totals[:1] or _matching(keys, rf"lane\d+{_FLOW}")
    if _DFROUTER.issubset(keys):
        flows = _matching(keys, f"q({'|'.join(_DFROUTER_CLASSES)})")
    speeds = sorted(_matching(keys, _SPEED), key=lambda n: speed_unit_mps(cells[n]) is None)
    speeds = [
        n for n in speeds if says_speed(cells[n]) and not has_word(_ABOUT_SPEED, _bare(cells[n]))
    ]
    if not (flows or speeds):
        return None
    with_units = [re.sub(r"[\W_]", "", cell).casefold() for cell in cells]
    interval = _first(with_units, tuple(_INTERVAL_S))
    return Layout(
        time=time,
        date=date,
        station=station,
        flows=tuple(flows),
        speed=next(iter(speeds), None),
        observed=next(iter(_matching(keys, _OBSERVED)), None),
        interval=interval,
        interval_unit_s=1 if interval is None else _INTERVAL_S[with_units[interval]],
        lane=_first(keys, ("lane", "laneid", "lanenumber")),
        step_s=_STEP_S.get(keys[time]),
    )


def _wide(
    cells: Sequence[str], keys: list[str], time: int, date: int | None, station: int | None
) -> Layout | None:
    by_station = {
        column: name
        for column, name in enumerate(cells)
        if column not in (time, date) and not (is_total(name) or re.fullmatch(_INDEX, keys[column]))
    }
    if any(name.count(",") > 2 for name in by_station.values()):  # split at the wrong separator
        return None
    # These mark a long table of something else, such as occupancy.
    if not by_station or station is not None or _matching(keys, _OBSERVED):
        return None
    return Layout(time=time, date=date, by_station=by_station)


def _bare(cell: str) -> str:
    """Without a remark, as in 'Speed (limit 65)'."""
    return re.split(r"[(\[]", cell)[0]


def _heading_s(cell: str) -> float | None:
    hour = re.fullmatch(r"h(?:our)?[_ ]?([01]?\d|2[0-3])", cell, re.IGNORECASE | re.ASCII)
    return 3600.0 * int(hour[1]) if hour else time_of_day_s(cell)


def _first(keys: list[str], names: tuple[str, ...]) -> int | None:
    return next((keys.index(name) for name in names if name in keys), None)


def _matching(keys: list[str], pattern: str) -> list[int]:
    return [column for column, key in enumerate(keys) if re.fullmatch(pattern, key)]
