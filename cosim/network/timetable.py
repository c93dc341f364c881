"""How the roads change over the day: closures, signal programs and speed signs."""

import functools
import itertools
import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from cosim.arrays import Floats, Ints
from cosim.network.graph import RoadGraph
from cosim.network.signals import Program, control_of
from cosim.scenario.clock import format_clock


class Closure(NamedTuple):
    """One lane of an edge, or all. Unless it `bars` the fleet, SUMO only sends trucks round."""

    rerouter: str
    edge: str
    lane: int | None
    begin_s: float
    end_s: float
    bars: bool

    def __str__(self) -> str:
        lane = "" if self.lane is None else f"lane {self.lane} of "
        until = "on" if math.isinf(self.end_s) else f"to {format_clock(self.end_s)}"
        return (
            f"rerouter '{self.rerouter}' closes {lane}edge '{self.edge}' from "
            f"{format_clock(self.begin_s)} {until}"
        )


class Conditions(NamedTuple):
    """By step and moment. `link_lanes` are those of the step's link, `lanes` its narrowest."""

    link_lanes: Floats
    lanes: Floats
    green_share: Floats
    cycle_s: Floats
    speed_limit_mps: Floats


@dataclass(frozen=True, eq=False)
class Timetable:
    """`programs` by signal and `limits_mps` by edge list what holds from each time on."""

    closures: Sequence[Closure] = ()
    programs: Mapping[str, Sequence[tuple[float, Program]]] = field(default_factory=dict)
    limits_mps: Mapping[str, Sequence[tuple[float, float]]] = field(default_factory=dict)

    def usual_graph(self, graph: RoadGraph, begin_s: float, end_s: float) -> RoadGraph:
        """The graph with each signal on the program that runs longest in this span."""
        if not self.programs:
            return graph
        usual = {name: _longest(changes, begin_s, end_s) for name, changes in self.programs.items()}
        turns = (
            x._replace(**control_of(x.ways, usual)._asdict()) if x.ways[0].signal in usual else x
            for x in graph.turns
        )
        return replace(graph, turns=tuple(turns))

    def conditions(self, graph: RoadGraph, times_s: Floats, span_s: float) -> Conditions:
        """A sign may change often, so its limit is the mean of the `span_s` around each time."""

        def each_time(by_turn: Sequence[float], at_ends: Floats | Ints) -> Floats:
            return np.repeat(np.append(by_turn, at_ends)[:, None], times_s.size, axis=1)

        turns, link = graph.turns, graph.step_link
        link_lanes = np.repeat(graph.lanes[:, None].astype(float), times_s.size, axis=1)
        lanes = each_time([turn.lanes for turn in turns], graph.lanes)
        for step in self._steps_affected(graph):
            for begin_s, end_s, count, _ in self._spells(graph, step):
                lanes[step, (begin_s <= times_s) & (times_s < end_s)] = count
            if step >= len(turns):
                link_lanes[link[step]] = lanes[step]

        green_share = each_time([turn.green_share for turn in turns], np.ones(graph.size))
        cycle_s = each_time([turn.cycle_s for turn in turns], np.zeros(graph.size))
        for step, turn in enumerate(turns if self.programs else ()):
            changes = self.programs.get(signal := turn.ways[0].signal, ())
            for from_s, program in changes if len(changes) > 1 else ():
                control, later = control_of(turn.ways, {signal: program}), times_s >= from_s
                green_share[step, later], cycle_s[step, later] = control[:2]

        limit_mps = np.repeat(graph.speed_limit_mps[:, None], times_s.size, axis=1)
        shown_mps = graph.speed_limit_mps.copy()
        for edge in self.limits_mps.keys() & graph.link_of.keys():
            signed = graph.link_of[edge]
            for from_s, speed_mps in self.limits_mps[edge]:
                change_mps = min(speed_mps, graph.speed_limit_mps[signed]) - shown_mps[signed]
                limit_mps[signed] += change_mps * np.clip((times_s - from_s) / span_s + 0.5, 0, 1)
                shown_mps[signed] += change_mps
        return Conditions(link_lanes[link], lanes, green_share, cycle_s, limit_mps[link])

    def shut_steps(self, graph: RoadGraph) -> dict[int, list[Closure]]:
        """When each step has no lane left, with a closure that causes it."""
        shut: dict[int, list[Closure]] = defaultdict(list)
        for step in self._steps_affected(graph):
            for begin_s, end_s, lanes, cause in self._spells(graph, step):
                if lanes or cause is None:
                    continue
                if shut[step] and shut[step][-1].end_s == begin_s:
                    shut[step][-1] = shut[step][-1]._replace(end_s=end_s)
                else:
                    shut[step].append(cause._replace(begin_s=begin_s, end_s=end_s))
        return dict(shut)

    @functools.cached_property
    def _on_edge(self) -> dict[str, list[Closure]]:
        found = defaultdict(list)
        for closure in self.closures:
            found[closure.edge].append(closure)
        return dict(found)

    def _steps_affected(self, graph: RoadGraph) -> list[int]:
        links = {graph.link_of[edge] for edge in self._on_edge if edge in graph.link_of}
        turns = enumerate(graph.turns if links else ())
        steps = [step for step, turn in turns if turn.source in links or turn.target in links]
        return steps + [len(graph.turns) + link for link in sorted(links)]

    def _spells(
        self, graph: RoadGraph, step: int
    ) -> list[tuple[float, float, int, Closure | None]]:
        """From when to when a step has how many lanes."""
        if step < len(graph.turns):
            turn = graph.turns[step]
            links, ways = [turn.source, turn.target], [way[:2] for way in turn.ways]
        else:
            links = [step - len(graph.turns)] * 2
            ways = [(lane, lane) for lane in graph.open_lanes[links[0]]]
        edges = [graph.edge_ids[link] for link in links]
        closures = [x for edge in dict.fromkeys(edges) for x in self._on_edge.get(edge, ())]
        times_s = sorted({time_s for x in closures for time_s in (x.begin_s, x.end_s)})
        spells = []
        for begin_s, end_s in itertools.pairwise(times_s):
            active = [x for x in closures if x.begin_s <= begin_s < x.end_s]
            closed = {(x.edge, x.lane) for x in active}
            left = [
                way
                for way in ways
                if closed.isdisjoint([*zip(edges, way, strict=True), *((x, None) for x in edges)])
            ]
            lanes = min(len({way[end] for way in left}) for end in (0, 1))
            spells.append((begin_s, end_s, lanes, active[0] if active else None))
        return spells


def _longest(changes: Sequence[tuple[float, Program]], begin_s: float, end_s: float) -> Program:
    bounds_s = np.clip([begin_s, *(from_s for from_s, _ in changes[1:]), end_s], begin_s, end_s)
    runs_s = defaultdict[Program, float](float)
    for (_, program), time_s in zip(changes, np.diff(bounds_s), strict=True):
        runs_s[program] += time_s
    return max(runs_s, key=runs_s.__getitem__)
