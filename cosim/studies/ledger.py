"""What has become of each point, and the table and the page that show it."""

import time
import uuid
from collections.abc import Callable
from pathlib import Path
from typing import Any

from cosim.errors import InputError
from cosim.results import study_folder as files
from cosim.results.folders import REPORT
from cosim.results.reporting import add_report
from cosim.studies.points import Point
from cosim.studies.study_file import StudyFile
from cosim.studies.task import CHANGED

_MOST_TIME_ON_THE_TABLE = 0.05


class Ledger:
    """The runs on disk are the truth. Failures are forgotten, so the next command tries again."""

    def __init__(self, folder: Path, log: Callable[[str], None]) -> None:
        self._folder, self._log = folder, log
        self.points: list[Point] = []
        self.finished: dict[str, dict[str, Any]] = {}
        self.failures: dict[str, str] = {}
        self._written: list[dict[str, Any]] = []
        self._next_write_s = 0.0

    def has_run(self, point: Point) -> bool:
        """A damaged run is set aside, to be done again."""
        run = self._folder / files.RUNS / point.key
        if point.key not in self.finished and run.exists():
            try:
                self.finished[point.key] = files.finished_cells(self._folder, point.key)
            except InputError as error:
                aside = run.rename(run.with_name(f"{run.name}.damaged-{uuid.uuid4().hex[:6]}"))
                self._log(f"{point.label}: {error.problem} It is set aside as {aside.name}.")
        return point.key in self.finished

    def adopt(self, study: StudyFile, points: list[Point]) -> None:
        self.points, keys = points, {point.key for point in points}
        # A point that met a half-saved file may find it whole now.
        lasting = {x: why for x, why in self.failures.items() if not why.startswith(CHANGED)}
        self.failures = {key: cause for key, cause in lasting.items() if key in keys}
        runs = {f"{files.RUNS}/{key}" for key in keys}
        if dropped := files.keep_earlier_results(self._folder, runs):
            self._log(
                f"Finished rows that no longer match the study, its files or the software: "
                f"{dropped}. Their runs are kept, and their table is {files.EARLIER_RESULTS}."
            )
        several = [x for x in ("scenario", "method") if len({y.cells[x] for y in points}) > 1]
        files.write_index(self._folder, study.name, [*several, *study.varied])
        (self._folder / files.RUNS).mkdir(exist_ok=True)
        self.write_table()

    def open_points(self) -> dict[str, Point]:
        ended = self.finished.keys() | self.failures.keys()
        return {point.key: point for point in self.points if point.key not in ended}

    def write_table(self, *, if_cheap: bool = False) -> None:
        began_s = time.monotonic()
        if if_cheap and began_s < self._next_write_s:
            return
        if (rows := [*map(self._row, self.points)]) != self._written:
            files.write_results(self._folder, rows)
            self._written = rows
        self._next_write_s = began_s + (time.monotonic() - began_s) / _MOST_TIME_ON_THE_TABLE

    def write_report(self) -> None:
        page, table = self._folder / REPORT, self._folder / files.RESULTS
        if page.exists() and page.stat().st_mtime_ns > table.stat().st_mtime_ns:
            return
        add_report(self._folder)

    def _row(self, point: Point) -> dict[str, Any]:
        cells = point.cells | dict.fromkeys(files.type_columns(point.truck_types))
        if point.key in self.finished:
            return cells | self.finished[point.key]
        cause = self.failures.get(point.key, "")
        return cells | {"status": "failed" if cause else "pending", "error": cause}
