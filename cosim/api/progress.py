"""Show each simulation's clock and the time left: a bar on a terminal, plain lines elsewhere."""

import contextlib
import math
import threading
import time
from collections.abc import Iterator

from rich import progress as bars
from rich.console import Console

from cosim.optimize.progress import Progress
from cosim.scenario.clock import format_clock
from cosim.scenario.scenario import Scenario
from cosim.simulation.observation import Tick
from cosim.simulation.workers import cores_at_hand
from cosim.studies.status import Status, StudyProgress

_PLAIN_LINE_EVERY_S = 20
_STUDY_LINE_EVERY_S = 60
_SHARE_TO_JUDGE_BY = 0.1
_LEAST_SIMULATION_S = 2  # Anything quicker may be a checkpoint, and says nothing of the rest.


class _Display(Progress):
    def __init__(self, scenario: Scenario, bar: bars.Progress) -> None:
        settings = scenario.settings
        self._bar, self._task = bar, bar.add_task("starting", total=1)
        self._trucks = scenario.containers
        self._score_rounds = _rounds(settings.simulation.replications)
        self._searches_left = settings.optimizer.max_simulations
        self._lock = threading.Lock()
        self._round_s: float | None = None
        self._label, self._seeds = "", 1
        self._shares: dict[int, float] = {}
        self._began = self._printed = time.monotonic()

    def begin(self, label: str, seeds: int) -> None:
        self._label, self._seeds, self._shares = label, seeds, {}
        self._began = self._printed = time.monotonic()
        self._searches_left -= seeds * label.startswith("search")
        self._bar.update(self._task, completed=0, description=label)

    def tick(self, tick: Tick) -> None:
        with self._lock:
            self._shares[tick.seed] = tick.share_done
            share = sum(self._shares.values()) / self._seeds
            arrived = f"{tick.arrived}/{self._trucks} arrived  " if tick.arrived else ""
            clock = format_clock(tick.clock_s // 60 * 60)
            line = f"{self._label}  clock {clock}  {arrived}{self._time_left(share)}"
            self._bar.update(self._task, completed=share, description=line)
            if self._bar.disable and time.monotonic() - self._printed > _PLAIN_LINE_EVERY_S:
                self._printed = time.monotonic()
                self._bar.console.print(f"  {line}")

    def end(self, cost_usd: float | None, valid: bool) -> None:
        took_s = time.monotonic() - self._began
        if took_s > _LEAST_SIMULATION_S:
            self._round_s = took_s / _rounds(self._seeds)
        verdict = "" if valid else "  invalid"
        cost = "" if cost_usd is None else f"${cost_usd:,.0f}  "
        self._bar.console.print(f"{self._label:<10} {cost}({took_s:.0f} s){verdict}")

    def _time_left(self, share: float) -> str:
        elapsed_s, rounds = time.monotonic() - self._began, _rounds(self._seeds)
        round_s = self._round_s
        if round_s is None or elapsed_s > round_s * rounds:
            if share < _SHARE_TO_JUDGE_BY:
                return ""
            round_s = elapsed_s / share / rounds
        if self._label.startswith("search"):
            rounds += self._searches_left + self._score_rounds
        left_s = round_s * rounds - elapsed_s
        # The search may stop before its budget is spent.
        return f"{'up to' if self._label.startswith('search') else 'about'} {duration(left_s)} left"


class _StudyDisplay(StudyProgress):
    def __init__(self, bar: bars.Progress) -> None:
        self._bar, self._task = bar, bar.add_task("reading the study", total=None)
        self._printed = time.monotonic()

    def say(self, line: str) -> None:
        self._bar.console.print(line)

    def show(self, status: Status) -> None:
        parts = [f"{status.done:,} of {status.points:,} done", f"{len(status.running)} running"]
        parts += [f"{len(status.failed):,} failed"] if status.failed else []
        parts += [] if status.left_s is None else [f"about {duration(status.left_s)} left"]
        line, ended = ", ".join(parts), status.done + len(status.failed)
        self._bar.update(self._task, total=status.points, completed=ended, description=line)
        is_due = time.monotonic() - self._printed > _STUDY_LINE_EVERY_S
        if self._bar.disable and status.running and is_due:
            self._printed = time.monotonic()
            self.say(f"  {line}")


def duration(seconds: float) -> str:
    if seconds <= 60:
        return f"{math.ceil(seconds)} s"
    return f"{math.ceil(seconds / 60)} min" if seconds < 7200 else f"{seconds / 3600:.1f} h"


def _rounds(simulations: int) -> int:
    return math.ceil(simulations / cores_at_hand())


@contextlib.contextmanager
def progress_display(scenario: Scenario) -> Iterator[Progress]:
    with _bar() as bar:
        yield _Display(scenario, bar)


@contextlib.contextmanager
def study_display() -> Iterator[StudyProgress]:
    with _bar() as bar:
        yield _StudyDisplay(bar)


@contextlib.contextmanager
def _bar() -> Iterator[bars.Progress]:
    console = Console(stderr=True, markup=False, highlight=False, soft_wrap=True)
    bar = bars.Progress(
        bars.BarColumn(bar_width=16),
        bars.TextColumn("{task.description}", markup=False),
        console=console,
        transient=True,
        refresh_per_second=2,
        disable=not (console.is_terminal or console.is_jupyter),
    )
    with contextlib.nullcontext() if bar.disable else bar:
        yield bar
