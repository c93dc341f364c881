"""A speed trace, and the reader of any table of time and speed."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from cosim.arrays import Bools, Floats, Ints
from cosim.scenario.elevation import grade_along
from cosim.tables.table import Table, is_blank, read_table
from cosim.tables.times import clock_seconds
from cosim.units import MPS_PER_MPH

_GAP_S, _GAP_STEPS = 10.0, 5  # a gap is longer than both
_LATEST, _SHORTEST_STEP_S = 1e15, 1e-6
_FASTEST_MPS = 70.0
_STEEPEST_GRADE = 0.4
_BELIEVABLE_STEP_S = (0.002, 60.0)
_DROPOUT_S, _DROPOUT_JUMP_MPS = 5.0, 3.0  # no loaded truck gains this much in a second
_WITH_UNIT = re.compile(r"(.*\d) ?([A-Za-z/]+)")


@dataclass(frozen=True, eq=False)
class Trace:
    """Samples in rising order of time. Grade is rise over run."""

    time_s: Floats
    speed_mps: Floats
    grade: Floats
    dropouts_s: tuple[float, ...] = ()  # when the logged speed fell to a false zero, now bridged
    notes: tuple[str, ...] = ()  # warnings about unused columns

    @property
    def duration_s(self) -> Floats:
        """The time since the last sample; the usual step at the start and after a gap."""
        return self._steps()[0]

    @property
    def accel_mps2(self) -> Floats:
        """The change of speed since the last sample, over its time; 0 where a stretch starts."""
        duration_s, starts = self._steps()
        change_mps = np.diff(self.speed_mps, prepend=self.speed_mps[:1])
        return np.where(starts, 0.0, change_mps / duration_s)

    @property
    def gaps(self) -> int:
        """How often recording stopped. Nothing is driven during a gap."""
        return int(self._steps()[1][1:].sum())

    @property
    def stretches(self) -> list[Ints]:
        """The samples of each unbroken part of the recording."""
        return np.split(np.arange(self.time_s.size), np.flatnonzero(self._steps()[1])[1:])

    def _steps(self) -> tuple[Floats, Bools]:
        """Each sample's duration, and whether it starts a stretch of recording."""
        steps_s = np.diff(self.time_s, prepend=-np.inf)
        # The lower median, so that a gap is never averaged into the usual step.
        usual_s = np.sort(steps_s)[(steps_s.size - 2) // 2] if steps_s.size > 1 else 1.0
        starts = steps_s > max(_GAP_S, _GAP_STEPS * usual_s)
        return np.where(starts, usual_s, steps_s), starts


@dataclass(frozen=True)
class _Quantity:
    """How a column is recognised. The patterns match names in lower case, split into words."""

    name: str
    usual_names: str
    hint: str
    units: dict[str, float]

    def unit(self, name: str) -> float | None:
        """The factor to SI of the unit that a column's name states."""
        words = _words(name)
        stated = (factor for unit, factor in self.units.items() if re.search(_word(unit), words))
        return next(stated, None)

    def rank(self, name: str) -> int:
        """2 for a usual name, with or without a unit; 1 for one that holds a telling word."""
        words = _words(name)
        rest = re.sub(_word("|".join([*self.units, "in"])), "", words).replace(" ", "")
        if words and re.fullmatch(self.usual_names, rest):
            return 2
        return int(bool(re.search(_word(self.hint), words)))


_TIME = _Quantity(
    "time",
    "t|(elapsed|cyc)?(time)?|timestamp|datetime|timestep(time)?",
    "time|timestamp",
    {
        "s|secs?|seconds?": 1.0,
        "ms|msec|millis|milliseconds?": 1e-3,
        "mins?|minutes?": 60.0,
        "h|hrs?|hours?": 3600.0,
    },
)
_SPEED = _Quantity(
    "speed",
    "v|(vehicle|veh|truck|cyc)?(speed|spd|velocity|vel)?",
    "speed|velocity",
    {
        "mph|mi(les?)?[/ ]h(r|our)?": MPS_PER_MPH,
        "kph|kmp?h|(km|kilomet(er|re)s?)[/ ]h(r|our)?": 1 / 3.6,
        "mps|(m|met(er|re)s?)[/ ](s|sec|second)(?! 2)|m s 1|(?<=speed )ms": 1.0,
        "fps|(ft|feet)[/ ](s|sec|second)": 0.3048,
        "kn|kts?|knots?": 1852 / 3600,
    },
)
_DEGREE = np.pi / 180
_GRADE = _Quantity(
    "grade",
    "(road|cyc|vehicle)?(grade|gradient|slope|incline)",
    "grade|gradient|slope",
    {"pct|percent": 0.01, "deg|degrees?": _DEGREE, "fraction|ratio|m/m": 1.0},
)
_ELEVATION = _Quantity(
    "elevation",
    "(gps|road|vehicle)?(elevation|elev|ele|altitude|alt|z)",
    "(?!)",  # No word is telling: an elevation gain is no elevation.
    {"m|met(er|re)s?": 1.0, "ft|feet": 0.3048},
)


def read_trace(path: Path) -> Trace:
    """Read a table of time, speed with its unit in the header, and any grade or elevation."""
    table = read_table(path, _header_score, "a time and a speed, such as time_s,speed_mph")
    table = table.without_totals()
    if table.rows and _holds_units(table.rows[0].cells):
        table = table.with_units_row()
    if not table.rows:
        raise table.error(table.header, "There are no samples.", "Add rows below the header.")
    level = _bridge_dropouts(Trace(_time_s(table), _speed_mps(table), np.zeros(len(table.rows))))
    grade = _stated_grade(table)
    if grade is None:
        grade = _grade_from_elevation(table, level)
    return replace(level, grade=grade, notes=tuple(table.unused_notes()))


def _bridge_dropouts(trace: Trace) -> Trace:
    """Interpolate over brief zeros that end in a jump which no truck could make.

    Left in, one false start from rest to 55 mph would burn several litres.
    """
    speed_mps, duration_s = trace.speed_mps.copy(), trace.duration_s
    changes = np.diff((speed_mps == 0).astype(int))
    ends = np.flatnonzero(changes < 0) + 1
    starts_s = []
    for start in np.flatnonzero(changes > 0) + 1:
        if not ends.size or ends[-1] < start:
            break
        end = ends[np.searchsorted(ends, start)]
        is_brief = duration_s[start:end].sum() <= _DROPOUT_S
        if is_brief and speed_mps[end] > _DROPOUT_JUMP_MPS * max(duration_s[end], 1.0):
            around = [start - 1, end]
            speed_mps[start:end] = np.interp(
                trace.time_s[start:end], trace.time_s[around], speed_mps[around]
            )
            starts_s.append(float(trace.time_s[start]))
    return replace(trace, speed_mps=speed_mps, dropouts_s=tuple(starts_s))


def speed_unit_mps(name: str) -> float | None:
    """The unit of speed that a column's name states, in m/s."""
    return _SPEED.unit(name)


def _header_score(cells: Sequence[str]) -> int:
    times, speeds = ({n for n, c in enumerate(cells) if q.rank(c)} for q in (_TIME, _SPEED))
    if not (times and speeds and len(times | speeds) > 1):
        return 0
    # A title or a row of group names can hold both words too, but seldom a unit.
    return 1 + any(_SPEED.unit(cells[column]) is not None for column in speeds)


def _holds_units(cells: Sequence[str]) -> bool:
    has_figures = any(re.match(r"\W?\d", cell) for cell in cells)
    return not has_figures and any(_TIME.unit(cell) or _SPEED.unit(cell) for cell in cells)


def _column(table: Table, quantity: _Quantity) -> int | None:
    ranks = [quantity.rank(name) for name in table.header.cells]
    best = [column for column, rank in enumerate(ranks) if rank == max(ranks) > 0]
    best = [column for column in best if quantity.unit(table.header[column])] or best
    if len({quantity.unit(table.header[column]) for column in best}) < len(best):
        names = " and ".join(f"'{table.header[column]}'" for column in best)
        problem = f"The columns {names} could each be the {quantity.name}."
        raise table.error(table.header, problem, "Remove or rename all but one.")
    table.used.update(best[:1])
    return best[0] if best else None


def _required_column(table: Table, quantity: _Quantity) -> int:
    column = _column(table, quantity)
    return table.require((quantity.name,)) if column is None else column


def _time_s(table: Table) -> Floats:
    column = _required_column(table, _TIME)
    unit = _TIME.unit(table.header[column])
    if ":" in table.rows[0][column]:
        time_s, unit = clock_seconds(table, column), 1.0
    else:
        given = _numbers(table, column, _TIME)
        _refuse(table, column, np.abs(given) > _LATEST, "is too large.", "Count from the start.")
        time_s = given * (unit or 1.0)
    _refuse(
        table,
        column,
        np.diff(time_s, prepend=-np.inf) < _SHORTEST_STEP_S,
        "is not later than the time before it.",
        "Give one vehicle's samples in order, with times precise enough to differ.",
    )
    shortest_s, longest_s = _BELIEVABLE_STEP_S
    if unit is None and time_s.size > 1 and not shortest_s <= np.diff(time_s).min() <= longest_s:
        raise table.error(
            table.header,
            f"The steps of '{table.header[column]}' do not look like seconds.",
            "Call it time_s, time_ms, time_min or time_h; or, if it holds a spreadsheet's serial "
            "dates, format them as dates with times.",
        )
    return time_s


def _speed_mps(table: Table) -> Floats:
    column = _required_column(table, _SPEED)
    unit = _SPEED.unit(table.header[column])
    if unit is None:
        problem = f"The column '{table.header[column]}' does not state a unit of speed."
        raise table.error(table.header, problem, "Call it speed_mph, speed_kmh or speed_mps.")
    speed_mps = _numbers(table, column, _SPEED) * unit
    _refuse(table, column, speed_mps < 0, "is negative.", "Give speeds without a direction.")
    remedy = "Check the value, and the unit in the header."
    _refuse(table, column, speed_mps > _FASTEST_MPS, "is too fast for a truck.", remedy)
    return speed_mps


def _stated_grade(table: Table) -> Floats | None:
    column = _column(table, _GRADE)
    if column is None or not any(row[column] for row in table.rows):
        return None
    unit = _GRADE.unit(table.header[column])
    values = np.array(table.edited([column], lambda text: text.rstrip(" %")).numbers(column))
    has_sign = np.array([row[column].endswith("%") for row in table.rows])
    remedy = "Call the column grade_pct, grade_deg, or grade_fraction for rise over run."
    if unit is None and "slope" in _words(table.header[column]):  # SUMO's slope is in degrees
        _refuse(table, column, (values != 0) & ~has_sign, "has no unit.", remedy)
    grade = np.tan(values * unit) if unit == _DEGREE else values * (unit or 1.0)
    grade = np.where(has_sign, values / 100, grade)
    _refuse(table, column, np.abs(grade) > _STEEPEST_GRADE, "is too steep for a road.", remedy)
    return grade


def _grade_from_elevation(table: Table, level: Trace) -> Floats:
    column = _column(table, _ELEVATION)
    if column is None or not (given := table.filled(column)).rows:
        return level.grade
    unit = _ELEVATION.unit(table.header[column])
    if unit is None:  # Feet taken for metres would triple each climb.
        table.used.discard(column)
        return level.grade
    height_m = np.full(len(table.rows), np.nan)
    is_given = [not is_blank(row[column]) for row in table.rows]
    height_m[is_given] = _numbers(given, column, _ELEVATION) * unit
    distance_m = np.cumsum(level.speed_mps * level.duration_s)
    grade = np.concatenate([grade_along(distance_m[x], height_m[x]) for x in level.stretches])
    problem, remedy = "is near a rise too steep for a road.", "Correct or empty the wrong heights."
    _refuse(table, column, ~(np.abs(grade) <= _STEEPEST_GRADE), problem, remedy)
    return grade


def _numbers(table: Table, column: int, quantity: _Quantity) -> Floats:
    """A column's numbers. A cell may repeat the header's unit, as in '55 mph'."""
    unit = quantity.unit(table.header[column])

    def bare(text: str) -> str:
        parts = _WITH_UNIT.fullmatch(text)
        return parts[1] if parts and unit and quantity.unit(parts[2]) == unit else text

    return np.array(table.edited([column], bare).numbers(column))


def _refuse(table: Table, column: int, wrong: Bools, problem: str, remedy: str) -> None:
    if wrong.any():
        row = table.rows[wrong.argmax()]
        raise table.error(row, f"'{row[column]}' under '{table.header[column]}' {problem}", remedy)


def _words(name: str) -> str:
    """'cycSpeed_km_per_h' as 'cyc speed km/h'."""
    name = re.sub("(?<=[a-z]{2})(?=[A-Z])", " ", name).casefold()
    name = name.replace("%", " pct ").replace("°", " deg ")
    return re.sub(" ?/ ?| per ", "/", " ".join(re.findall(r"[^\W_]+|/", name)))


def _word(pattern: str) -> str:
    """The pattern as whole words, and not as half of a unit: 'm/s' holds no 's'."""
    return rf"(?<![\w/])(?:{pattern})(?![\w/])"
