"""Any number of detector files as one table, handed out a day at a time.

    with read_counts(paths) as counts:
        for day in counts.days:
            rows = counts.rows(day)

Records wait on disk, sorted by day, so memory does not grow with the number of days.
"""

import tempfile
from collections import Counter
from collections.abc import Container, Iterator, Sequence
from contextlib import contextmanager
from datetime import date
from pathlib import Path

import numpy as np
import pandas as pd

from cosim.detectors.count_file import open_count_file
from cosim.detectors.records import RECORD, RecordReader
from cosim.detectors.repeats import settle_day
from cosim.detectors.stamps import UNDATED
from cosim.errors import InputError

LEAST_OBSERVED_PCT = 80.0
"""A row with less of its samples observed is mostly PeMS's imputation."""


class Counts:
    """The rows of some detector files. Get one from `read_counts`."""

    def __init__(self, folder: Path, keep: Container[str] | None) -> None:
        self.districts: set[str] = set()
        """The Caltrans districts that Clearinghouse files name."""
        self._folder, self._keep = folder, keep
        self._codes: dict[str, int] = {}
        self._files: list[Path] = []
        self._notes: list[str] = []
        self._tallies: dict[date | None, Counter[str]] = {}

    @property
    def stations(self) -> list[str]:
        """Every station in the files, kept or not."""
        return list(self._codes)

    @property
    def days(self) -> list[date | None]:
        """The days with rows, in order. None stands for rows that have no date."""
        numbers = sorted(int(path.name) for path in self._folder.iterdir())
        return [None if number == UNDATED else date.fromordinal(number) for number in numbers]

    @property
    def notes(self) -> list[str]:
        """What the user should know about the files, and about the days handed out so far."""
        tally = sum(self._tallies.values(), Counter[str]())
        return [*self._notes, *(f"{kind}: {count:,}." for kind, count in tally.items())]

    def rows(self, day: date | None) -> pd.DataFrame:
        """station, time_s, interval_s, flow, speed_mph and observed_pct, in order of time.

        `time_s` is the interval's start on the local clock, `flow` is vehicles in the interval,
        and NaN is missing.
        """
        records = np.fromfile(self._folder / str(day.toordinal() if day else UNDATED), RECORD)
        rows, self._tallies[day] = settle_day(records, day, self.stations, self._files)
        return rows

    def add(self, path: Path) -> None:
        file = open_count_file(path)
        reader, has_values = RecordReader(file, self._codes), False
        for records in reader:
            has_values |= bool(np.isfinite([records["flow"], records["speed_mph"]]).any())
            records["file"] = len(self._files)
            if self._keep is not None:
                is_kept = np.array([station in self._keep for station in self._codes])
                records = records[is_kept[records["station"]]]
            self._store(records)
        if not has_values:
            remedy = "Download it again, for days on which its stations reported."
            problem = " ".join(["It holds no counts.", *file.unused_notes()])
            raise InputError(problem, file=path, remedy=remedy)
        if file.layout.is_clearinghouse:
            self.districts.add(file.table.header[file.layout.labels[-1] + 1])
        self._files.append(path)
        self._notes += [f"{path.name}: {note}" for note in dict.fromkeys(reader.notes)]
        self._notes += file.unused_notes()

    def _store(self, records: np.ndarray) -> None:
        days = pd.unique(records["day"])
        for day in days:
            with (self._folder / str(day)).open("ab") as stored:
                (records if len(days) == 1 else records[records["day"] == day]).tofile(stored)


@contextmanager
def read_counts(paths: Sequence[Path], keep: Container[str] | None = None) -> Iterator[Counts]:
    """Read detector files of any kind, and hold the rows of the stations in `keep`, or all."""
    with tempfile.TemporaryDirectory(prefix="cosim-counts-") as folder:
        counts = Counts(Path(folder), keep)
        for path in paths:
            counts.add(Path(path))
        yield counts
