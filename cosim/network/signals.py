"""What a signal program means for one turn."""

from collections.abc import Mapping, Sequence
from statistics import fmean
from typing import Literal, NamedTuple

Program = tuple[tuple[float, str], ...]
"""Each phase's seconds, and its state: a letter for each connection."""

RightOfWay = Literal["major", "zipper", "minor"]

_STOPS = "ruy"
_SWITCHED_OFF = "oO"
# A turn that never gets green stays in the graph, so that a plan that takes it can be scored.
_LEAST_GREEN_SHARE, _NEVER_GREEN_CYCLE_S = 0.05, 3600.0


class Way(NamedTuple):
    """One lane's connection across a junction. `state` is SUMO's letter for its priority."""

    source_lane: int
    target_lane: int
    state: str = "M"
    signal: str = ""
    signal_index: int = -1


class Control(NamedTuple):
    green_share: float
    cycle_s: float  # 0 where there is no signal.
    right_of_way: RightOfWay


def control_of(ways: Sequence[Way], programs: Mapping[str, Program]) -> Control:
    greens, cycles_s, states = zip(*(_control(way, programs) for way in ways), strict=True)
    # "O" is a signal that is off, on the road that has priority.
    has_priority = any(cycles_s) or "M" in states or "O" in states
    right_of_way: RightOfWay = "zipper" if "Z" in states else "major" if has_priority else "minor"
    return Control(fmean(greens), fmean(cycles_s), right_of_way)


def _control(way: Way, programs: Mapping[str, Program]) -> tuple[float, float, str]:
    program = programs.get(way.signal, ()) if way.signal_index >= 0 else ()
    phases = [(time_s, state[way.signal_index]) for time_s, state in program if time_s > 0]
    if not phases:  # A rail crossing has a signal with no program, and is green between trains.
        return 1.0, 0.0, "O" if way.signal and way.signal_index >= 0 else way.state
    if all(state in _SWITCHED_OFF for _, state in phases):
        return 1.0, 0.0, phases[0][1]
    cycle_s = sum(time_s for time_s, _ in phases)
    green_s = sum(time_s for time_s, state in phases if state not in _STOPS)
    if not green_s:
        return _LEAST_GREEN_SHARE, max(cycle_s, _NEVER_GREEN_CYCLE_S), way.state
    return green_s / cycle_s, cycle_s, way.state
