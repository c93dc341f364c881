"""Step one simulation through the TraCI API. This is the program that each worker runs.

It is the only code that imports traci or libsumo. It imports nothing heavy, so that it starts
quickly and so that libsumo's copy of Arrow never meets the one that pandas loads.
"""

import contextlib
import json
import os
import pickle
import select
import signal
import subprocess
import sys
import threading
import time
from array import array
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TextIO

from cosim.sumo_tools import program_path

_INVALID = -1073741824  # TraCI's value for a vehicle that is not on the road.
_TICK_EVERY_S = 0.25
_PORT_TRIES = 3
_LOAD_TIMEOUT_S = 600
_CLOSE_TIMEOUT_S = 60


@dataclass(frozen=True)
class Job:
    config: str
    recording: str
    backend: str
    gui: bool
    trucks: list[str]
    deadline_s: float
    with_slopes: bool


@dataclass
class Samples:
    """One truck's record. `edges` holds each new edge, with the index of its first sample."""

    entered_s: float | None
    speed_mps: array = field(default_factory=lambda: array("d"))
    slope_deg: array = field(default_factory=lambda: array("d"))
    edges: list[tuple[int, str]] = field(default_factory=lambda: [(0, "")])
    teleports: list[int] = field(default_factory=list)


def record(sumo: Any, job: Job, ticks: TextIO) -> dict[str, Any]:
    """Run until the last truck has left the network, or until the deadline."""
    from traci import constants as tc

    speed, road, slope = tc.VAR_SPEED, tc.VAR_ROAD_ID, tc.VAR_SLOPE
    departed, arrived = tc.VAR_DEPARTED_VEHICLES_IDS, tc.VAR_ARRIVED_VEHICLES_IDS
    teleported = tc.VAR_TELEPORT_STARTING_VEHICLES_IDS
    watched = (speed, road, slope) if job.with_slopes else (speed, road)
    sumo.simulation.subscribe((tc.VAR_TIME, departed, arrived, teleported))
    unfinished = set(job.trucks)
    trucks: dict[str, Samples] = {}
    clock_s, next_tick = sumo.simulation.getTime(), 0.0
    while (unfinished or not job.trucks) and clock_s <= job.deadline_s:
        sumo.simulationStep()
        events = sumo.simulation.getSubscriptionResults()
        for truck in unfinished.intersection(events[departed]):
            trucks[truck] = Samples(entered_s=clock_s)
            if truck not in events[arrived]:
                sumo.vehicle.subscribe(truck, watched)
        for truck in unfinished.intersection(events[teleported]):
            trucks[truck].teleports.append(len(trucks[truck].speed_mps))
        unfinished.difference_update(events[arrived])
        for truck, values in sumo.vehicle.getAllSubscriptionResults().items():
            samples = trucks[truck]
            if values[road] != samples.edges[-1][1]:
                samples.edges.append((len(samples.speed_mps), values[road]))
            samples.speed_mps.append(float("nan") if values[speed] == _INVALID else values[speed])
            if job.with_slopes:
                samples.slope_deg.append(0.0 if values[slope] == _INVALID else values[slope])
        clock_s = events[tc.VAR_TIME]
        if time.monotonic() >= next_tick:
            print(clock_s, len(job.trucks) - len(unfinished), file=ticks, flush=True)
            next_tick = time.monotonic() + _TICK_EVERY_S
    counts = ("vehicles.inserted", "vehicles.waiting", "teleports.total")
    return {
        "end_s": clock_s,
        "step_s": sumo.simulation.getDeltaT(),
        "trucks": {truck: vars(samples) for truck, samples in trucks.items()},
        "counts": [int(sumo.simulation.getParameter("", f"stats.{name}")) for name in counts],
    }


@contextlib.contextmanager
def _through_libsumo(job: Job) -> Iterator[Any]:
    import libsumo

    libsumo.start(["sumo", "-c", job.config])
    yield libsumo
    libsumo.close()


@contextlib.contextmanager
def _through_socket(job: Job) -> Iterator[Any]:
    from sumolib.miscutils import getFreeSocketPort

    command = [str(program_path("sumo-gui" if job.gui else "sumo")), "-c", job.config]
    command += ["--start", "--quit-on-end"] if job.gui else []
    # Another program can take the port between our choosing it and SUMO's binding it.
    for _ in range(_PORT_TRIES):
        port = getFreeSocketPort()
        process = subprocess.Popen([*command, "--remote-port", str(port)], stdin=subprocess.DEVNULL)
        try:
            if connection := _connect(port, process):
                yield connection
                # Closing waits for SUMO's answer, which may never come.
                watchdog = threading.Timer(_CLOSE_TIMEOUT_S, process.kill)
                watchdog.daemon = True
                watchdog.start()
                connection.close()
                return
        finally:
            _stop(process)
    raise RuntimeError("SUMO did not open its TraCI port.")


def _connect(port: int, process: subprocess.Popen[bytes]) -> Any:
    import traci

    give_up = time.monotonic() + _LOAD_TIMEOUT_S
    while process.poll() is None and time.monotonic() < give_up:
        try:
            return traci.connect(port, numRetries=0, host="127.0.0.1", proc=process)
        except (traci.TraCIException, traci.FatalTraCIError):
            time.sleep(0.05)
    return None


def _stop(process: subprocess.Popen[bytes]) -> None:
    for next_step in (process.terminate, process.kill):
        with contextlib.suppress(subprocess.TimeoutExpired):
            process.wait(timeout=2)
            return
        next_step()
    process.wait()


def _die_with_parent(job: Job) -> None:
    """The parent holds our input open, so it closes however the parent ends."""
    if sys.platform == "linux" and job.backend == "libsumo":
        import fcntl

        # The closing raises SIGIO, which ends us. A thread would slow every allocation in SUMO.
        fcntl.fcntl(0, fcntl.F_SETOWN, os.getpid())
        fcntl.fcntl(0, fcntl.F_SETFL, os.O_ASYNC)
        if select.select([0], [], [], 0)[0]:
            os._exit(1)
    else:
        threading.Thread(target=_wait_for_parent, daemon=True).start()


def _wait_for_parent() -> None:
    os.read(0, 1)
    if hasattr(os, "killpg") and os.getpgid(0) == os.getpid():
        os.killpg(os.getpid(), signal.SIGKILL)
    os._exit(1)


def main() -> None:
    job = Job(**json.loads(Path(sys.argv[1]).read_text(encoding="utf-8")))
    # Whatever SUMO prints goes to the log, and standard output carries progress alone.
    ticks = os.fdopen(os.dup(1), "w")
    os.dup2(2, 1)
    _die_with_parent(job)
    connect = _through_libsumo if job.backend == "libsumo" else _through_socket
    try:
        with connect(job) as sumo:
            recording = record(sumo, job, ticks)
    except Exception as error:  # libsumo raises its errors where the sumo program prints them.
        sys.exit(f"Error: {error}")
    Path(job.recording).write_bytes(pickle.dumps(recording))


if __name__ == "__main__":
    main()
