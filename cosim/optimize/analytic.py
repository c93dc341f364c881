"""The BPR curves as a simulator, on which the loop can be checked against theory."""

from collections.abc import Callable, Sequence

import numpy as np

from cosim.arrays import Floats
from cosim.costing.problem import Problem
from cosim.simulation.observation import BackgroundCount, Observation, Tick, TruckTrace
from cosim.simulation.plan import Departure


class AnalyticSimulator:
    """A static world with no other traffic and no chance.

    All the fleet's trucks count as the flow of one bin. A truck drives each link at free speed,
    and then idles for the link's BPR delay.
    """

    workers = 1

    def __init__(self, problem: Problem) -> None:
        self._problem = problem

    def observe(
        self,
        departures: Sequence[Departure],
        seeds: Sequence[int],
        on_tick: Callable[[Tick], None] = lambda tick: None,
        until_s: float | None = None,
    ) -> list[Observation]:
        problem, bin_s = self._problem, self._problem.bins.length_s
        links = [link for departure in departures for link in departure.option.path]
        trucks = np.bincount(links, minlength=problem.graph.size)[:, None].astype(float)
        pce = [problem.loaded(x.option).truck.truck_pce for x in departures for _ in x.option.path]
        flow_pce_per_s = np.bincount(links, pce, problem.graph.size)[:, None] / bin_s
        delay_s = problem.bpr(with_signals=False).delay_s(flow_pce_per_s)[:, 0]
        traces = tuple(self._trace(str(n), x, delay_s) for n, x in enumerate(departures))
        end_s = max((trace.arrived_s or 0.0 for trace in traces), default=until_s or 0.0)
        speed_mps = (problem.graph.length_m / (problem.free_time_s + delay_s))[:, None]
        nobody = BackgroundCount(0, 0, 0, np.array([end_s]), np.zeros(1))
        return [
            Observation("analytic", seed, end_s, traces, bin_s, trucks, speed_mps, nobody)
            for seed in seeds
        ]

    def _trace(self, truck: str, departure: Departure, delay_s: Floats) -> TruckTrace:
        moves, path = self._problem.movements, departure.option.path
        steps = np.array(self._problem.graph.steps_along(path))
        free_s = self._problem.own_time_s[self._problem.loaded(departure.option).row, steps]
        duration_s = np.column_stack([free_s, delay_s[list(path)]]).ravel()
        speed_mps = np.column_stack([moves.length_m[steps] / free_s, 0 * free_s]).ravel()
        return TruckTrace(
            truck=truck,
            departure=departure,
            path=path,
            entered_s=departure.time_s,
            arrived_s=departure.time_s + duration_s.sum(),
            teleports=0,
            duration_s=duration_s,
            speed_mps=speed_mps,
            grade=np.zeros(duration_s.size),
            place=np.repeat(np.arange(len(path)), 2),
        )
