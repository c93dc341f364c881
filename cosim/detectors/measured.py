"""From detector files to flows and speeds on a network's edges: the package's entry point."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Any

import numpy as np

from cosim.arrays import Bools, Floats
from cosim.detectors.counts import LEAST_OBSERVED_PCT, Counts, read_counts
from cosim.detectors.matching import OUTSIDE, Matching, match_stations
from cosim.detectors.stations import Station, read_stations
from cosim.detectors.typical_day import TypicalDay, choose_days, typical_day
from cosim.errors import InputError
from cosim.scenario.clock import format_clock


@dataclass(frozen=True, eq=False)
class MeasuredLinks:
    """A row for each station that has an edge and a flow, and a column for each interval.

    Several stations may lie on one edge, and they need not agree. NaN is missing, never zero.
    """

    stations: tuple[str, ...]
    edges: tuple[str, ...]
    bounds_s: Floats  # of the intervals, so one more than there are columns
    flow_vph: Floats  # all lanes, HOV included
    speed_mps: Floats  # of the general lanes
    unmatched: dict[str, str]  # why each other station with counts is left out, unless far away
    notes: tuple[str, ...]  # sentences for the user


def measured_links(
    net: Any,
    stations_file: Path | None,
    count_files: Sequence[Path],
    begin_s: float,
    end_s: float,
    interval_s: float = 3600,
    dates: Collection[date] = (),
    pins: Mapping[str, str] | None = None,
    least_observed_pct: float = LEAST_OBSERVED_PCT,
) -> MeasuredLinks:
    """What the detectors measured on a sumolib network, from `begin_s` to `end_s` of a day.

    The day is the mean of `dates`, or else of the working days in the files. Intervals start at
    `begin_s`, and the last may be short. `pins` maps a station to an edge id, or to "" to leave
    it out; `stations_file` may be None if they name every station. Rows with less than
    `least_observed_pct` observed are left out. Raises InputError if no flow is left.
    """
    if not (0 <= begin_s < end_s and interval_s > 0):
        raise ValueError("needs 0 <= begin_s < end_s, and interval_s above 0")
    bounds_s = np.append(np.arange(begin_s, end_s, interval_s, dtype=float), end_s)
    unused: list[str] = []
    stations = read_stations(Path(stations_file), unused) if stations_file else {}
    matching = match_stations(net, stations, pins)
    _refuse_no_match(matching, stations, stations_file)
    wanted = [*matching.edges, *matching.mainline_of]
    with read_counts(count_files, set(wanted)) as counts:
        _refuse_other_stations(counts, stations, set(wanted), stations_file)
        days, notes = choose_days(counts.days, dates)
        day = typical_day(map(counts.rows, days), wanted, bounds_s, least_observed_pct)
        notes, seen = unused + counts.notes + notes, counts.stations
    flow_vph, lacks_hov = _with_hov(day.flow_vph, matching)
    used = np.flatnonzero(np.isfinite(flow_vph).any(axis=1))
    if not used.size:
        raise _no_flows(day, bounds_s, least_observed_pct, count_files[0])

    names = tuple(wanted[row] for row in used)
    reasons = (
        dict.fromkeys(seen, "it is neither in the stations file nor pinned")
        | dict.fromkeys(wanted, "it has no observed counts in these hours")
        | matching.unmatched
    )
    counted = {*names, *(hov for hov in matching.mainline_of if matching.mainline_of[hov] in names)}
    unmatched = {n: reasons[n] for n in seen if n not in counted and reasons[n] != OUTSIDE}
    if day.imputed_rows:
        notes.append(
            f"{day.imputed_rows:,} of the {day.rows:,} rows for these stations and hours are under "
            f"{least_observed_pct:g}% observed. They are imputed, and are left out."
        )
    if unmatched:
        notes.append(
            f"Stations used: {len(names):,}. With counts but left out: {len(unmatched):,}."
        )
    if lacks_hov[used].any():
        notes.append(
            f"Stations that read low, for want of their HOV counts: {lacks_hov[used].sum()}."
        )
    if (empty := np.flatnonzero(np.isnan(flow_vph).all(axis=0))).size:
        starts = ", ".join(map(format_clock, bounds_s[empty]))
        notes.append(f"The counts miss some of the simulated hours: the intervals from {starts}.")
    if absent := [name for name, edge in (pins or {}).items() if edge and name not in seen]:
        notes.append(f"Pinned stations that are not in the counts: {_some(absent)}.")
    return MeasuredLinks(
        stations=names,
        edges=tuple(matching.edges[name] for name in names),
        bounds_s=bounds_s,
        flow_vph=flow_vph[used],
        speed_mps=day.speed_mps[used],
        unmatched=unmatched,
        notes=tuple(notes),
    )


def _with_hov(flow_vph: Floats, matching: Matching) -> tuple[Floats, Bools]:
    """The flows of `matching.edges`, to which those of the HOV stations after them are added."""
    row_of = {name: row for row, name in enumerate(matching.edges)}
    total_vph, lacks_hov = flow_vph[: len(row_of)].copy(), np.zeros(len(row_of), bool)
    for hov_vph, mainline in zip(
        flow_vph[len(row_of) :], matching.mainline_of.values(), strict=True
    ):
        both_vph = total_vph[row_of[mainline]] + hov_vph
        if np.isfinite(both_vph).any():
            total_vph[row_of[mainline]] = both_vph
        else:
            lacks_hov[row_of[mainline]] = True
    return total_vph, lacks_hov


def _refuse_no_match(matching: Matching, stations: dict[str, Station], file: Path | None) -> None:
    if matching.edges:
        return
    if not stations:
        raise InputError("No station has a place.", remedy="Give a stations file, or pin stations.")
    reasons = matching.unmatched
    inside = [name for name in stations if stations[name].lon_lat and reasons[name] != OUTSIDE]
    if inside or OUTSIDE not in reasons.values():
        name = (inside or list(stations))[0]
        problem = f"No station matches an edge. For '{name}', {reasons[name]}."
        raise InputError(problem, file=file, remedy="Pin the stations to edges.")
    raise InputError(
        f"None of its stations{_of_districts(s.district for s in stations.values())} lies "
        "within the network.",
        file=file,
        remedy="Use the metadata of the district that the network is in.",
    )


def _refuse_other_stations(
    counts: Counts, stations: dict[str, Station], wanted: set[str], file: Path | None
) -> None:
    seen = counts.stations
    if not wanted.isdisjoint(seen):
        return
    if file and stations.keys().isdisjoint(seen):
        raise InputError(
            f"Its stations{_of_districts(s.district for s in stations.values())} include none of "
            f"those in the counts{_of_districts(counts.districts)}, such as {_some(seen)}.",
            file=file,
            remedy="Use metadata and counts of the same district.",
        )
    raise InputError(
        f"None of the stations in the counts, such as {_some(seen)}, is matched to an edge.",
        remedy=f"Pin them, or use counts from stations such as {_some(sorted(wanted))}.",
    )


def _no_flows(
    day: TypicalDay, bounds_s: Floats, least_observed_pct: float, file: Path
) -> InputError:
    hours = f"{format_clock(bounds_s[0])} to {format_clock(bounds_s[-1])}"
    if day.span_s is None:
        problem = "The counts hold no flows for the network's stations."
        remedy = "Add the files of flows; speeds are not enough."
    elif day.imputed_rows and day.imputed_rows >= day.rows / 2:
        problem = (
            f"From {hours}, {day.imputed_rows:,} of the {day.rows:,} rows are under "
            f"{least_observed_pct:g}% observed, so they are imputed."
        )
        remedy = "Use other days, or lower the least share that must be observed."
    else:
        first, last = map(format_clock, day.span_s)
        problem = f"The counts miss the simulated hours, {hours}. They span {first} to {last}."
        remedy = "Use counts that cover those hours, or change [time]."
    return InputError(problem, file=file, remedy=remedy)


def _of_districts(districts: Iterable[str]) -> str:
    named = sorted(set(districts) - {""})
    return f" (district {', '.join(named)})" if named else ""


def _some(names: Sequence[str]) -> str:
    return ", ".join(f"'{name}'" for name in names[:3])
