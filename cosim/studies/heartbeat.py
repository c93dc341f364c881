"""How a running point says, through a file, where it is and that it is not stuck."""

import contextlib
import json
import math
import os
import threading
import time
from pathlib import Path
from typing import Any

from cosim.errors import CosimError
from cosim.optimize.progress import SCORING, Progress
from cosim.results.disk import write_whole
from cosim.scenario.clock import format_clock
from cosim.scenario.settings import Settings
from cosim.simulation.observation import Tick

WANTED = "wanted"
"""A point stops when this file goes: a caller's executor offers no other way to stop one."""

_BEAT = "heartbeat.json"
_EVERY_S = 1.0
_MESO_OVER_MICRO = 0.01  # In running time.


def read_beat(work: Path) -> dict[str, Any]:
    with contextlib.suppress(OSError, ValueError):
        if isinstance(beat := json.loads((work / _BEAT).read_bytes()), dict):
            return beat
    return {}


class Heartbeat(Progress):
    """It also adds up the point's times, over all the attempts at it."""

    def __init__(self, work: Path, settings: Settings, method: str) -> None:
        simulation = settings.simulation
        searches = settings.optimizer.max_simulations if method == "cosim" else 1
        is_quick = simulation.search == "meso" != simulation.score
        self._search_weight = _MESO_OVER_MICRO if is_quick else 1.0
        self._work, self._whole = work, self._search_weight * searches + simulation.replications
        self._earlier, self._began = read_beat(work), _clocks()
        # In a thread, the process's CPU time is that of other points too.
        self._has_process = threading.current_thread() is threading.main_thread()
        self._label, self._done, self._seeds, self._next_s = "starting", 0.0, 0, 0.0
        self._shares: dict[int, float] = {}
        self._beat(self._label)

    def begin(self, label: str, seeds: int) -> None:
        self._label, self._seeds = label, seeds
        self._beat(label)

    def tick(self, tick: Tick) -> None:
        self._shares[tick.seed] = tick.share_done
        if time.monotonic() >= self._next_s:
            self._beat(f"{self._label}, clock {format_clock(tick.clock_s // 60 * 60)}")

    def end(self, cost_usd: float | None, valid: bool) -> None:
        self._done, self._shares = self._done + self._weight * self._seeds, {}
        self._beat(f"after {self._label}")

    def times(self) -> dict[str, float | None]:
        spent: dict[str, float | None] = {
            name: round((self._earlier.get(name) or 0) + now - self._began[name], 2)
            for name, now in _clocks().items()
        }
        return spent if self._has_process else spent | {"cpu_s": None}

    @property
    def _weight(self) -> float:
        return 1.0 if self._label == SCORING else self._search_weight

    def _beat(self, doing: str) -> None:
        if not (self._work / WANTED).exists():
            raise CosimError("The study has stopped.")
        self._next_s = time.monotonic() + _EVERY_S
        done = self._done + self._weight * math.fsum(self._shares.values())
        share = min(done / self._whole, 0.99)
        beat = {"doing": doing, "share": share, **self.times()}
        write_whole(self._work / _BEAT, json.dumps(beat).encode(), durable=False)


def _clocks() -> dict[str, float]:
    return {"wall_s": time.monotonic(), "cpu_s": sum(os.times()[:4])}
