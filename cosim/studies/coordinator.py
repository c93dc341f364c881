"""Run a study: read it, hand out the points that have no run yet, and record how each ends."""

import contextlib
import itertools
import shutil
from collections.abc import Mapping
from concurrent.futures import Executor
from pathlib import Path
from typing import Any

from cosim.errors import CosimError
from cosim.plugins.registry import Plugins
from cosim.results.disk import is_full_disk, sole_writer
from cosim.results.study_folder import check_study_folder
from cosim.studies.dispatcher import Dispatcher
from cosim.studies.ledger import Ledger
from cosim.studies.log import Log
from cosim.studies.points import Point, PointReader
from cosim.studies.pool import worker_pool
from cosim.studies.status import Status, StudyProgress, publish
from cosim.studies.study_file import StudyFile, read_study_file
from cosim.studies.task import POINTS
from cosim.studies.time_left import time_left_s
from cosim.studies.watching import Watcher

_POLL_S = 0.5


def run_study(
    path: Path,
    folder: Path,
    overrides: Mapping[str, Any],
    plugins: Plugins,
    *,
    jobs: int,
    watch: bool,
    executor: Executor | None,
    progress: StudyProgress,
) -> None:
    check_study_folder(folder)
    pool = contextlib.nullcontext(executor) if executor else worker_pool(jobs)
    with sole_writer(folder), pool as workers:
        log = Log(folder, progress.say)
        dispatcher = Dispatcher(workers, jobs, folder, log)
        _Coordinator(path, folder, overrides, plugins, dispatcher, log, progress).run(watch=watch)


class _Coordinator:
    _study: StudyFile

    def __init__(
        self,
        path: Path,
        folder: Path,
        overrides: Mapping[str, Any],
        plugins: Plugins,
        dispatcher: Dispatcher,
        log: Log,
        progress: StudyProgress,
    ) -> None:
        self._path, self._folder, self._overrides = path, folder, overrides
        self._dispatcher, self._log, self._progress = dispatcher, log, progress
        self._ledger, self._watcher = Ledger(folder, log), Watcher()
        self._plugins = plugins
        self._checked: set[str] = set()
        self._problem, self._is_wrapped_up = "", False
        self._published: Status | None = None

    def run(self, *, watch: bool) -> None:
        publish(self._folder, None)
        self._read()
        try:
            while self._hand_out() or watch:
                if not self._dispatcher.flights and not self._is_wrapped_up:
                    self._wrap_up()
                    self._log(f"Watching {self._path.name} for new points.")
                self._show()
                for point, error in self._dispatcher.collect(_POLL_S, self._study.stall_min):
                    self._record(point, error)
                self._ledger.write_table(if_cheap=True)
                if watch and self._watcher.has_changed():
                    self._read_again()
            self._wrap_up()
        except BaseException as error:
            self._dispatcher.stop()
            with contextlib.suppress(OSError):
                self._ledger.write_table()
                self._log.quietly(f"Stopped: {str(error) or type(error).__name__}")
            raise
        finally:
            publish(self._folder, None)

    def _read(self) -> None:
        """Nothing is taken from the file unless every point in it can run."""
        self._watcher.reading([self._path, *self._plugins.paths])
        self._plugins = self._plugins.read_again()
        self._watcher.also(self._plugins.paths)
        study = read_study_file(self._path, self._overrides)
        reader, ledger = PointReader(study, self._plugins), self._ledger
        try:
            points = reader.points()
        finally:
            self._watcher.also(reader.files)
        new = {x.key: x for x in points if not ledger.has_run(x) and x.key not in self._checked}
        if new:
            self._progress.say(f"Checking {_count(len(new))}.")
        for point in new.values():
            reader.check(point)
            self._checked.add(point.key)
        self._study, self._problem, self._is_wrapped_up = study, "", False
        ledger.adopt(study, points)
        to_run, jobs = len(ledger.open_points()), self._dispatcher.jobs
        self._log(f"{study.name}: {_count(len(points))}, {to_run:,} to run, {jobs} at a time.")

    def _read_again(self) -> None:
        try:
            self._read()
        except Exception as error:  # Whatever a half-saved file does to its reader.
            if is_full_disk(error):
                raise
            self._problem = str(error) if isinstance(error, CosimError | OSError) else repr(error)
            self._log(f"The change is ignored, and the study goes on as it was. {self._problem}")

    def _hand_out(self) -> bool:
        """Whether anything is running now."""
        flights = self._dispatcher.flights
        waiting = (x for x in self._ledger.open_points().values() if x.key not in flights)
        for point in itertools.islice(waiting, self._dispatcher.jobs - len(flights)):
            self._dispatcher.start(point)
            self._log.quietly(f"started  {point.label}")
        return bool(self._dispatcher.flights)

    def _record(self, point: Point, error: str) -> None:
        ledger = self._ledger
        self._is_wrapped_up = False
        # A worker that was killed may have finished first, so the disk has the last word.
        if not ledger.has_run(point):
            ledger.failures[point.key] = error or "It left no run in the study's folder."
            self._log(f"failed   {point.label}: {ledger.failures[point.key]}")
            return
        self._dispatcher.forget(point)
        cells = ledger.finished[point.key]
        outcome = cells["error"] or f"${cells['total_cost_usd']:,.0f}"
        self._log(f"{cells['status']:<8} {point.label}: {outcome} ({cells['wall_s']:.0f} s)")

    def _wrap_up(self) -> None:
        self._ledger.write_table()
        if not self._ledger.failures:
            shutil.rmtree(self._folder / POINTS, ignore_errors=True)
        self._ledger.write_report()
        failed = len(self._ledger.failures)
        self._log.quietly(f"Finished{f', with {_count(failed)} failed' if failed else ''}.")
        self._is_wrapped_up = True

    def _show(self) -> None:
        ledger, flights = self._ledger, self._dispatcher.flights
        done = [(x, ledger.finished[x.key]) for x in ledger.points if x.key in ledger.finished]
        waiting = [x for x in ledger.open_points().values() if x.key not in flights]
        took_s = ((point, cells["wall_s"]) for point, cells in done)
        status = Status(
            name=self._study.name,
            state="running" if flights else "watching",
            points=len(ledger.points),
            done=len(done),
            invalid=sum(cells["status"] == "invalid" for _, cells in done),
            failed=[
                (x.label, ledger.failures[x.key]) for x in ledger.points if x.key in ledger.failures
            ],
            running=[(x.point.label, x.beat.get("doing", "starting")) for x in flights.values()],
            left_s=time_left_s(took_s, flights, waiting, self._dispatcher.jobs),
            problem=self._problem,
        )
        if status != self._published:
            publish(self._folder, status)
            self._published = status
        self._progress.show(status)


def _count(points: int) -> str:
    return f"{points:,} point{'s' * (points != 1)}"
