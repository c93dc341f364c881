"""From a file's cells, in any layout, to records of one form."""

import re
from collections.abc import Iterator

import numpy as np
import pandas as pd

from cosim.arrays import Floats, Ints
from cosim.detectors.count_file import Block, CountFile
from cosim.detectors.names import rate_period_s, says_flow, says_occupancy, says_speed
from cosim.detectors.stamps import UNDATED, Stamps
from cosim.detectors.stations import station_id
from cosim.errors import InputError
from cosim.scenario.clock import DAY_S
from cosim.scenario.trace import speed_unit_mps
from cosim.tables.text import refuse_unreadable
from cosim.units import MPS_PER_MPH

RECORD = np.dtype(
    [
        *((name, np.int32) for name in ("day", "time_s", "interval_s", "station", "lane", "file")),
        *((name, np.float64) for name in ("flow", "speed_mph", "observed_pct")),
    ]
)
"""`flow` is vehicles in the interval. `station` and `lane` are codes; lane 0 is all lanes."""

_NAMED_STATION = re.compile(r"(?:\bVDS|\bstation(?:[_ ]id)?)[ =:#,;\t]+(\d+)", re.IGNORECASE)
_WEBTRIS_SITE = re.compile(r"\b(?:MIDAS|TMU|TAME) site (?:at )?([\w/]*\d[\w/]*)", re.IGNORECASE)
_FIELDS_5_MINUTE, _FIELDS_HOUR = 52, 42


class RecordReader:
    """Reads one file. `stations` gives each id its code, and grows as new ones are met."""

    def __init__(self, file: CountFile, stations: dict[str, int]) -> None:
        self.notes: list[str] = []
        self._file, self._stations = file, stations
        self._stamps = Stamps(self.notes)
        self._lanes: dict[str, int] = {}
        self._step_s: dict[int, int] = {}
        self._usual_step_s = file.layout.step_s
        self._holds_speeds: bool | None = None

    def __iter__(self) -> Iterator[np.ndarray]:
        layout, negative = self._file.layout, 0
        for block in self._file.blocks():
            records = (
                self._wide(block) if layout.by_station or layout.by_time_s else self._long(block)
            )
            for name in ("flow", "speed_mph"):
                is_code = records[name] < 0  # other systems write -1 for no data
                records[name][is_code] = np.nan
                negative += int(is_code.sum())
            yield records
        for name in self._stations:
            refuse_unreadable(name, self._file.path, None)
        if negative:
            self.notes.append(f"Negative values, taken as missing: {negative:,}.")

    def _long(self, block: Block) -> np.ndarray:
        layout, name = self._file.layout, self._file.name
        station = self._row_stations(block)
        records = _records(station, *self._stamps.read(block))
        if layout.interval is None:
            records["interval_s"] = self._steps_s(records)
        else:
            records["interval_s"] = self._stated_steps_s(block, layout.interval)
        if layout.flows:
            flow = block.numbers(layout.flows, counts=True)
            total = np.where((flow < 0).any(axis=1), -1, flow.sum(axis=1))
            records["flow"] = _vehicles(total, records, name(layout.flows[0]))
            if lanes := self._lanes_in_place_of_total():
                self.notes.append(f"It has no total flow, so the flow is that of {lanes} alone.")
        if layout.speed is not None:
            unit = layout.speed_unit or name(layout.speed)
            records["speed_mph"] = self._mph(block.numbers([layout.speed])[:, 0], unit)
        if layout.class_speeds:
            records["speed_mph"] = self._mph(_mean_speed(block), layout.speed_unit or "")
        if layout.observed is not None:
            records["observed_pct"] = block.numbers([layout.observed])[:, 0]
        if layout.lane is not None:
            records["lane"] = (
                1 + _coded(block.texts(layout.lane), self._lanes)[block.codes(layout.lane)]
            )
        return records

    def _wide(self, block: Block) -> np.ndarray:
        layout = self._file.layout
        days, time_s = (values[:, None] for values in self._stamps.read(block))
        if layout.by_station:
            ids = [station_id(name) for name in layout.by_station.values()]
            records = _records(_coded(ids, self._stations), days, time_s)
        else:
            starts_s = np.array(list(layout.by_time_s.values()), np.int64)
            records = _records(self._row_stations(block)[:, None], days, starts_s)
        records["interval_s"] = self._steps_s(records)
        values = block.numbers(layout.values, counts=True).ravel()
        hints = (self._file.name(layout.labels[0]), self._file.remarks, self._file.path.name)
        if self._holds_speeds is None:
            self._holds_speeds = self._are_speeds(values, hints)
        if self._holds_speeds:
            records["speed_mph"] = self._mph(values, " ".join(hints))
        else:
            records["flow"] = _vehicles(values, records, *hints)
        return records

    def _are_speeds(self, values: Floats, hints: tuple[str, ...]) -> bool:
        """A wide table has no column to say what it holds. The first hint is its corner."""
        are_speeds = self._by_first_clear_hint(hints)
        if are_speeds is None:
            are_speeds = self._look_like_speeds(values)
        corner_decides = says_speed(hints[0]) != says_flow(hints[0])
        if not corner_decides and any(map(says_speed, hints)) and any(map(says_flow, hints)):
            taken, other = ("speeds", "flow") if are_speeds else ("flows", "speed")
            self.notes.append(
                f"Its name, title or header says both speed and flow, and it is read as {taken}. "
                f"If that is wrong, write '({other})' after the first column's name."
            )
        return are_speeds

    def _by_first_clear_hint(self, hints: tuple[str, ...]) -> bool | None:
        for hint in hints:
            is_speed, is_flow = says_speed(hint), says_flow(hint)
            if is_speed != is_flow:
                return is_speed
            if says_occupancy(hint) and not is_flow:
                raise self._error("It holds occupancies.", "Give flows or speeds.")
        return None

    def _look_like_speeds(self, values: Floats) -> bool:
        known = values[values >= 0]
        if known.size and (known % 1 > 0).mean() > 0.5 and known.max() <= 100:
            self.notes.append("Its values look like speeds. If not, put 'flow' in the file's name.")
            return True
        return False

    def _mph(self, speed: Floats, name: str) -> Floats:
        unit_mps = speed_unit_mps(name)
        if unit_mps is None and np.isfinite(speed).any():
            self.notes.append(
                "Its speeds state no unit, and are taken as mph. If not, write speed_kmh."
            )
        return speed * ((unit_mps or MPS_PER_MPH) / MPS_PER_MPH)

    def _row_stations(self, block: Block) -> Ints:
        column = self._file.layout.station
        if column is not None:
            ids = [station_id(text) for text in block.texts(column)]
            if self._file.layout.is_clearinghouse:  # whose ids are numbers, however formatted
                ids = [name if name.isdigit() else re.sub("[,.' ]", "", name) for name in ids]
            if "" in ids:
                raise block.error(column, "", "is empty.", "Fill in the station's id.")
            return _coded(ids, self._stations)[block.codes(column)]
        in_title = _WEBTRIS_SITE if self._file.layout.is_webtris else _NAMED_STATION
        named = set(in_title.findall(self._file.remarks))
        if len(named) != 1:
            lanes = self._lanes_in_place_of_total()
            raise self._error(
                "It does not name its station" + (f", and counts only {lanes}." if lanes else "."),
                "Add a column 'station', or use the workbook as PeMS exports it, which names the "
                "station on its second sheet.",
            )
        return _coded(list(named), self._stations).repeat(len(block.frame))

    def _lanes_in_place_of_total(self) -> str:
        names = map(self._file.name, self._file.layout.flows)
        lanes = [lane[1] for name in names if (lane := re.match(r"(?i)lane\D*(\d+)", name))]
        return f"lane{'s' * (len(lanes) > 1)} {', '.join(lanes)}" if lanes else ""

    def _stated_steps_s(self, block: Block, column: int) -> Floats:
        step_s = block.numbers([column], counts=True)[:, 0] * self._file.layout.interval_unit_s
        wrong = ~((step_s >= 1) & (step_s <= DAY_S))
        if wrong.any():
            text = block.texts(column)[block.codes(column)[wrong.argmax()]]
            raise block.error(column, text, "is not an interval.", "Give one from 1 s to a day.")
        return np.rint(step_s)

    def _steps_s(self, records: np.ndarray) -> Ints | int:
        """Each record's interval, where no column states it: the step of its station's times."""
        if self._file.layout.is_clearinghouse:
            self._usual_step_s = self._usual_step_s or self._clearinghouse_step_s(records)
            return self._usual_step_s
        if self._file.layout.step_s:
            return self._file.layout.step_s
        time_s = records["day"].astype(np.int64) * DAY_S + records["time_s"]
        times = pd.DataFrame({"station": records["station"], "s": time_s}).drop_duplicates()
        times = times.sort_values("s")
        steps = times.groupby("station")["s"].diff().dropna().astype(np.int64)
        by_station = steps.groupby(times["station"])
        least = by_station.min()
        if self._usual_step_s is None and len(least):
            self._usual_step_s = int(least.min())
        uneven = (steps % by_station.transform("min") > 0).any()
        if self._usual_step_s is None or self._usual_step_s >= DAY_S or uneven:
            raise self._error(
                "Its times do not show how long each count lasts.",
                "Give counts by time of day at an even step, or add a column interval_s.",
            )
        # With few rows, a station's long steps are more likely gaps.
        is_own = (by_station.size() >= 3) & (least < DAY_S)
        self._step_s = least[is_own].to_dict() | self._step_s
        known = [self._step_s.get(code, self._usual_step_s) for code in range(len(self._stations))]
        return np.array(known)[records["station"]]

    def _clearinghouse_step_s(self, records: np.ndarray) -> int:
        fields = len(self._file.table.header.cells) - self._file.layout.labels[0]
        if fields >= _FIELDS_5_MINUTE or (records["time_s"] % 3600).any():
            return 300
        if fields >= _FIELDS_HOUR or records["time_s"].any():
            return 3600
        raise self._error(
            "It has no times of day, like a Station Day file.",
            "Download Station 5-Minute or Station Hour.",
        )

    def _error(self, problem: str, remedy: str) -> InputError:
        return self._file.table.error(self._file.table.header, problem, remedy)


def _records(station: Ints, day: Ints, time_s: Ints) -> np.ndarray:
    """Records with no values yet. The arguments broadcast."""
    station, day, time_s = (part.ravel() for part in np.broadcast_arrays(station, day, time_s))
    records = np.zeros(station.size, RECORD)
    past_midnight = (time_s >= DAY_S) & (day != UNDATED)  # 24:00 and later
    records["station"], records["day"] = station, day + past_midnight
    records["time_s"] = time_s - DAY_S * past_midnight
    records["flow"] = records["speed_mph"] = records["observed_pct"] = np.nan
    return records


def _mean_speed(block: Block) -> Floats:
    """Over the vehicles of all classes. A class with none has a speed of 0 or -1."""
    columns = block.file.layout.class_speeds
    flow, speed = block.numbers(list(columns), counts=True), block.numbers(list(columns.values()))
    weight = np.where((flow > 0) & (speed > 0), flow, 0)
    with np.errstate(invalid="ignore"):
        return np.nansum(weight * speed, axis=1) / weight.sum(axis=1)


def _coded(names: list[str], codes: dict[str, int]) -> Ints:
    return np.array([codes.setdefault(name, len(codes)) for name in names], np.int64)


def _vehicles(flow: Floats, records: np.ndarray, *names: str) -> Floats:
    """Vehicles in each interval, where a name may say that the flow is a rate."""
    period_s = next(filter(None, map(rate_period_s, names)), None)
    return flow if period_s is None else flow * records["interval_s"] / period_s
