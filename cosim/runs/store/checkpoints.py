"""A simulator that keeps each observation. A search is deterministic, so to resume is to replay."""

import contextlib
import time
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from cosim.locks import try_lock
from cosim.results.disk import replacing
from cosim.runs.store.keys import SimulationKeys
from cosim.runs.store.observation_file import read_observation, write_observation
from cosim.simulation.observation import Observation, Simulator, Tick
from cosim.simulation.plan import Departure
from cosim.simulation.sumo_inputs import SumoInputs
from cosim.simulation.sumo_simulator import SumoSimulator

SUFFIX = ".checkpoint"
_WAIT_S = 0.2


@dataclass(frozen=True)
class Checkpoints:
    """Makes a `Runner`'s simulators. `shared` takes the simulations that have no trucks."""

    own: Path
    shared: Path
    workers: int
    say: Callable[[str], None]

    def __call__(self, inputs: SumoInputs, fidelity: str) -> Simulator:
        return _Remembering(self, inputs, fidelity)


class _Remembering:
    def __init__(self, checkpoints: Checkpoints, inputs: SumoInputs, fidelity: str) -> None:
        self._checkpoints, self._begin_s = checkpoints, inputs.scenario.begin_s
        self.workers = checkpoints.workers
        self._keys = SimulationKeys(inputs, fidelity)
        self._sumo = SumoSimulator(inputs, fidelity, checkpoints.workers, self)

    def observe(
        self,
        departures: Sequence[Departure],
        seeds: Sequence[int],
        on_tick: Callable[[Tick], None],
        until_s: float | None = None,
    ) -> list[Observation]:
        until_s = until_s and self._sumo.end_without_fleet_s(until_s)
        folder = self._checkpoints.own if departures else self._checkpoints.shared
        paths = {x: folder / f"{self._keys.of(departures, x, until_s)}{SUFFIX}" for x in seeds}
        turn = contextlib.nullcontext() if departures else self._turn(paths, on_tick)
        with turn:
            seen = {seed: kept for seed in seeds if (kept := self._read(paths[seed]))}
            for seed, kept in seen.items():
                on_tick(Tick(seed, kept.end_s, 0, 1.0))
            missing, at_once = [x for x in seeds if x not in seen], self.workers
            for first in range(0, len(missing), at_once):
                batch = missing[first : first + at_once]
                for new in self._sumo.observe(departures, batch, on_tick, until_s):
                    path, seen[new.seed] = paths[new.seed], new
                    folder.mkdir(exist_ok=True)
                    with replacing(path) as draft:
                        write_observation(new, path.stem, draft)
        return [seen[seed] for seed in seeds]

    def _read(self, path: Path) -> Observation | None:
        if not path.exists():
            return None
        kept = read_observation(path, path.stem)
        if kept is None:
            self._checkpoints.say("A checkpoint is damaged, so its simulation is run again.")
        return kept

    @contextlib.contextmanager
    def _turn(self, paths: dict[int, Path], on_tick: Callable[[Tick], None]) -> Iterator[None]:
        """Wait for any other point that is simulating the same background."""
        seed, path = next(iter(paths.items()))
        path.parent.mkdir(exist_ok=True)
        while True:
            with try_lock(path.with_suffix(".lock")) as is_ours:
                if is_ours:
                    yield
                    return
            on_tick(Tick(seed, self._begin_s, 0, 0.0))
            time.sleep(_WAIT_S)
