"""Hand points to an executor, and see each to its end: done, failed, hung or killed."""

import contextlib
import errno
import os
import shutil
import time
from collections import Counter
from collections.abc import Callable
from concurrent import futures
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from cosim.errors import CosimError
from cosim.results.disk import is_full_disk
from cosim.studies.heartbeat import WANTED, read_beat
from cosim.studies.points import Point
from cosim.studies.pool import WorkerLost, WorkerPool
from cosim.studies.task import POINTS, Attempt, run_point

_ATTEMPTS = 3


@dataclass
class Flight:
    """A point that the executor has. `beat` is empty until it has begun."""

    point: Point
    stale_beat: dict[str, Any]
    beat: dict[str, Any] = field(default_factory=dict)
    heard_s: float = field(default_factory=time.monotonic)


class Dispatcher:
    def __init__(
        self, executor: futures.Executor, jobs: int, folder: Path, log: Callable[[str], None]
    ) -> None:
        self._executor, self._folder, self._log = executor, folder, log
        self._flights: dict[futures.Future[Attempt], Flight] = {}
        self._deaths = Counter[str]()
        self.jobs = jobs

    @property
    def flights(self) -> dict[str, Flight]:
        return {flight.point.key: flight for flight in self._flights.values()}

    def start(self, point: Point) -> None:
        work = self._work(point)
        work.mkdir(parents=True, exist_ok=True)
        (work / WANTED).touch()
        flight = Flight(point, read_beat(work))
        try:
            self._flights[self._executor.submit(run_point, point, self._folder)] = flight
        except RuntimeError as error:
            raise _broken(error) from error

    def collect(self, wait_s: float, stall_min: float) -> list[tuple[Point, str]]:
        """The points that ended in this time, each with its error, if it had one."""
        if not self._flights:
            time.sleep(wait_s)
        futures.wait(self._flights, wait_s, futures.FIRST_COMPLETED)
        ended = []
        for future, flight in list(self._flights.items()):
            if future.done():
                attempt = _attempt(future)
            elif self._silence_s(flight) > 60 * stall_min:
                self._abandon(future)
                doing = flight.beat.get("doing", "starting")
                attempt = Attempt(f"It hung: no progress for {stall_min:g} min, at '{doing}'.")
            else:
                continue
            del self._flights[future]
            if self._is_final(flight.point, attempt):
                ended.append((flight.point, " ".join(attempt.error.split())))
        return ended

    def forget(self, point: Point) -> None:
        """A finished run needs its checkpoints no more."""
        shutil.rmtree(self._work(point), ignore_errors=True)

    def stop(self) -> None:
        for future in self._flights:
            self._abandon(future)
        self._flights.clear()

    def _is_final(self, point: Point, attempt: Attempt) -> bool:
        if attempt.disk_is_full:
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
        for note in (*attempt.notes, *filter(None, [attempt.traceback])):
            self._log(f"{point.label}: {note}")
        self._deaths[point.key] += attempt.was_killed
        if attempt.was_killed and self._deaths[point.key] < _ATTEMPTS:
            cause = attempt.error.splitlines()[0].rstrip(".:")
            self._log(f"{point.label}: {cause}. Trying again.")
            self.start(point)
            return False
        del self._deaths[point.key]
        return True

    def _silence_s(self, flight: Flight) -> float:
        """By our own clock, which stands still while the machine sleeps."""
        beat = read_beat(self._work(flight.point))
        if beat and beat not in (flight.beat, flight.stale_beat):
            flight.beat, flight.heard_s = beat, time.monotonic()
        if not flight.beat and not isinstance(self._executor, WorkerPool):
            return 0.0  # It may be in a cluster's queue.
        return time.monotonic() - flight.heard_s

    def _abandon(self, future: futures.Future[Attempt]) -> None:
        with contextlib.suppress(OSError):
            (self._work(self._flights[future].point) / WANTED).unlink()
        if not future.cancel() and isinstance(self._executor, WorkerPool):
            self._executor.kill(future)

    def _work(self, point: Point) -> Path:
        return self._folder / POINTS / point.key


def _attempt(future: futures.Future[Attempt]) -> Attempt:
    try:
        return future.result()
    except WorkerLost as error:
        return Attempt(str(error), was_killed=True)
    except futures.BrokenExecutor as error:
        raise _broken(error) from error
    except Exception as error:  # Whatever a caller's executor raises for a task that it lost.
        cause = f"The executor lost it: {error!r}"
        return Attempt(cause, was_killed=True, disk_is_full=is_full_disk(error))


def _broken(error: Exception) -> CosimError:
    return CosimError(
        f"The executor takes no more work: {error} Finished runs are kept, so call again with a "
        "new one."
    )
