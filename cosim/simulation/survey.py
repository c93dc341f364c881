"""Ask an empty simulation which signal programs run, and what speed signs show, over time."""

from dataclasses import dataclass
from typing import Any

from cosim.network.signals import Program

_EVERY_S = 30
_RUN_BY_TRAINS = (1, 2)  # TraCI's numbers for a rail signal and a rail crossing.

Programs = dict[str, list[tuple[float, Program]]]
Limits = dict[str, list[tuple[float, float]]]


@dataclass(frozen=True)
class Survey:
    """A worker's job, like `Job`."""

    config: str
    recording: str
    backend: str
    vehicle_class: str
    until_s: float
    gui: bool = False


def survey(sumo: Any, job: Survey) -> tuple[Programs, Limits]:
    """By signal and by edge, what holds from each time on."""
    signs, calibrators = sumo.variablespeedsign, sumo.calibrator
    signed = {sumo.lane.getEdgeID(x) for sign in signs.getIDList() for x in signs.getLanes(sign)}
    signed |= {calibrators.getEdgeID(name) for name in calibrators.getIDList()}
    lanes = {edge: _open_lanes(sumo, edge, job.vehicle_class) for edge in sorted(signed) if edge}
    programs: Programs = {signal: [] for signal in sumo.trafficlight.getIDList()}
    limits: Limits = {edge: [] for edge, own in lanes.items() if own}
    running: dict[str, str] = {}
    while (clock_s := sumo.simulation.getTime()) <= job.until_s:
        sumo.simulationStep()
        for signal, changes in programs.items():
            if (name := sumo.trafficlight.getProgram(signal)) != running.get(signal):
                running[signal] = name
                changes.append((clock_s, _program(sumo, signal, name)))
        for edge, speeds in limits.items():
            limit_mps = max(map(sumo.lane.getMaxSpeed, lanes[edge]))
            if not speeds or speeds[-1][1] != limit_mps:
                speeds.append((clock_s, limit_mps))
        sumo.simulationStep(clock_s + _EVERY_S)
    return programs, limits


def _open_lanes(sumo: Any, edge: str, vehicle_class: str) -> list[str]:
    lanes = (f"{edge}_{index}" for index in range(sumo.edge.getLaneNumber(edge)))
    return [lane for lane in lanes if vehicle_class not in sumo.lane.getDisallowed(lane)]


def _program(sumo: Any, signal: str, name: str) -> Program:
    for logic in sumo.trafficlight.getAllProgramLogics(signal):
        if logic.programID == name and logic.type not in _RUN_BY_TRAINS:
            return tuple((phase.duration, phase.state) for phase in logic.phases)
    return ()
