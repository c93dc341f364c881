"""Connect to SUMO and record one simulation. This is the program that each worker runs.

It is the only code that imports traci or libsumo. It imports nothing heavy, so that it starts
quickly and so that libsumo's copy of Arrow never meets the one that pandas loads.
"""

import contextlib
import os
import pickle
import select
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from cosim.plugins.user_function import user_traceback
from cosim.simulation.job import Job
from cosim.simulation.recorder import record
from cosim.simulation.survey import Survey, survey
from cosim.sumo_tools import IN_USER_CODE, program_path

_PORT_TRIES = 3
_LOAD_TIMEOUT_S = 600
_CLOSE_TIMEOUT_S = 60


@contextlib.contextmanager
def _through_libsumo(job: Job) -> Iterator[Any]:
    import libsumo

    libsumo.start(["sumo", "-c", job.config])
    yield libsumo
    libsumo.close()


@contextlib.contextmanager
def _through_socket(job: Job) -> Iterator[Any]:
    from sumolib.miscutils import getFreeSocketPort
    from traci import TraCIException, constants

    command = [str(program_path("sumo-gui" if job.gui else "sumo")), "-c", job.config]
    command += ["--start", "--quit-on-end"] if job.gui else []
    # Another program can take the port between our choosing it and SUMO's binding it.
    for _ in range(_PORT_TRIES):
        port = getFreeSocketPort()
        process = subprocess.Popen([*command, "--remote-port", str(port)], stdin=subprocess.DEVNULL)
        try:
            if connection := _connect(port, process):
                # As libsumo has them, so that one controller serves on both.
                connection.constants, connection.TraCIException = constants, TraCIException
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

        # The closing sends a signal, which ends us. A thread would slow every allocation in SUMO.
        fcntl.fcntl(0, fcntl.F_SETOWN, os.getpid())
        fcntl.fcntl(0, fcntl.F_SETSIG, signal.SIGKILL)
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
    from traci import constants

    job = pickle.loads(Path(sys.argv[1]).read_bytes())
    # Whatever SUMO prints goes to the log, and standard output carries progress alone.
    ticks = os.fdopen(os.dup(1), "w")
    os.dup2(2, 1)
    _die_with_parent(job)
    connect = _through_libsumo if job.backend == "libsumo" else _through_socket
    try:
        with connect(job) as sumo:
            is_survey = isinstance(job, Survey)
            recording = survey(sumo, job) if is_survey else record(sumo, constants, job, ticks)
    except Exception as error:  # libsumo raises its errors where the sumo program prints them.
        trace = user_traceback(error)
        sys.exit(f"{IN_USER_CODE}{trace}" if trace else f"Error: {error}")
    Path(job.recording).write_bytes(pickle.dumps(recording))


if __name__ == "__main__":
    main()
