"""The trucks that drive tours: how many leave each depot, and in which shift."""

from collections import Counter
from collections.abc import Collection, Iterable
from pathlib import Path
from typing import NamedTuple

from cosim.scenario.clock import DAY_S, format_clock
from cosim.scenario.fleet import SHIFT_END, SHIFT_START, Fleet, read_fleet_rows
from cosim.scenario.limits import MOST_TRUCKS
from cosim.scenario.settings import TimeSettings
from cosim.tables.edits import Edit
from cosim.tables.times import times_of_day

MOST_CREWS = 200
_LONGEST_SHIFT_S = 2 * DAY_S


class Crew(NamedTuple):
    """Trucks of one type that share a depot and a shift."""

    depot: str
    truck_type: str
    start_s: float
    end_s: float
    trucks: int


def crews_of_fleet(fleet: Fleet, time: TimeSettings) -> tuple[Crew, ...]:
    return tuple(Crew(*pool, time.start, time.end, n) for pool, n in fleet.items() if n)


def fleet_of_crews(crews: Iterable[Crew]) -> Fleet:
    fleet = Counter[tuple[str, str]]()
    for crew in crews:
        fleet[crew.depot, crew.truck_type] += crew.trucks
    return dict(fleet)


def read_crews(
    path: Path,
    node_ids: Collection[str],
    types: Collection[str],
    time: TimeSettings,
    notes: list[str],
    edit: Edit,
) -> tuple[Crew, ...]:
    """Read origin,type,count[,shift_start,shift_end]. A shift is `time`, where it is not given."""
    table, rows = read_fleet_rows(path, node_ids, types, edit)
    columns = [table.find(names) for names in (SHIFT_START, SHIFT_END)]
    for names, column in zip((SHIFT_START, SHIFT_END), columns, strict=True):
        table.refuse_misspelt(names[0], column, table.used)
    trucks = Counter[tuple[str, str, float, float]]()
    shifts = (times_of_day(table, x) for x in columns)
    for row, (depot, name, count), start_s, end_s in zip(table.rows, rows, *shifts, strict=True):
        start_s = time.start if start_s is None else round(start_s)
        end_s = time.end if end_s is None else round(end_s)
        shift = f"The shift runs from {format_clock(start_s)} to {format_clock(end_s)}"
        if end_s <= start_s:
            remedy = "End it after it begins. Past midnight, write 27:00 for 03:00."
            raise table.error(row, f"{shift}.", remedy)
        if not time.start < end_s <= time.start + _LONGEST_SHIFT_S:
            remedy = f"End it within 48 hours after time.start, {format_clock(time.start)}."
            raise table.error(row, f"{shift}.", remedy)
        if start_s < time.start:
            notes.append(f"{path.name}: {shift}, but no truck leaves before time.start.")
        if count:
            trucks[depot, name, max(start_s, time.start), end_s] += count
    if not 0 < trucks.total() <= MOST_TRUCKS:
        problem = f"It has {trucks.total():,} trucks, and may have 1 to {MOST_TRUCKS:,}."
        raise table.error(table.header, problem, "Correct the counts.")
    if len(trucks) > MOST_CREWS:
        problem = f"It has {len(trucks):,} kinds of shift, and the limit is {MOST_CREWS}."
        raise table.error(table.header, problem, "Let more trucks share a depot, type and shift.")
    notes += table.unused_notes()
    return tuple(Crew(*key, count) for key, count in trucks.items())
