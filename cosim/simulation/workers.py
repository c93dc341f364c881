"""Run the bridge in worker processes, and leave none behind."""

import contextlib
import os
import pickle
import signal
import subprocess
import sys
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from pathlib import Path
from typing import Any

from cosim.locks import claimed
from cosim.simulation.job import Job
from cosim.simulation.meso import MESO_REMEDY
from cosim.simulation.survey import Survey
from cosim.sumo_tools import failure, sumo_environment

OnProgress = Callable[[int, float, int], None]

# SUMO chases pointers through many small objects. Huge pages and a larger cache of freed blocks
# make it faster on large networks, and change no result.
_FAST_MALLOC = "glibc.malloc.hugetlb=1:glibc.malloc.tcache_count=4000"


def cores_at_hand() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def run_jobs(
    jobs: Sequence[Job | Survey], folder: Path, at_once: int, on_progress: OnProgress
) -> None:
    """Run each job in a process of its own. `on_progress` gets its index, clock and arrivals.

    libsumo holds one simulation in a process, and a crash in it ends the process. A plain
    subprocess, unlike multiprocessing, does not run the caller's script again.
    """
    workers = _Workers(folder, on_progress)
    with claimed(folder), ThreadPoolExecutor(at_once) as threads:
        try:
            running = [threads.submit(workers.run, index, job) for index, job in enumerate(jobs)]
            for finished in as_completed(running):
                finished.result()
        finally:
            workers.stop()


class _Workers:
    def __init__(self, folder: Path, on_progress: OnProgress) -> None:
        self._folder, self._on_progress = folder, on_progress
        self._lock = threading.Lock()
        self._processes: list[subprocess.Popen[str]] = []
        self._stopped = False

    def run(self, index: int, job: Job | Survey) -> None:
        job_file, log = (self._folder / f"{job.config}.{ending}" for ending in ("job", "log"))
        job_file.write_bytes(pickle.dumps(job))
        with self._lock, log.open("wb") as log_file:
            if self._stopped:
                return
            process = subprocess.Popen(
                [sys.executable, "-m", "cosim.simulation.bridge", job_file.name],
                cwd=self._folder,
                env=sumo_worker_environment(),
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=log_file,
                text=True,
                start_new_session=True,  # Ctrl-C reaches the parent alone, which cleans up.
            )
            self._processes.append(process)
        with process:
            for line in process.stdout or ():
                clock_s, arrived = line.split()
                self._on_progress(index, float(clock_s), int(arrived))
            _kill_group_after(process)
        if process.returncode != 0:
            remedy = MESO_REMEDY if isinstance(job, Job) and not job.is_micro else ""
            raise failure("SUMO", log.read_text(errors="replace"), process.returncode, remedy)

    def stop(self) -> None:
        with self._lock:
            self._stopped = True
            for process in self._processes:
                if process.returncode is None:
                    kill_group(process)


def _kill_group_after(process: subprocess.Popen[str]) -> None:
    """Wait for a worker. One that was killed has left its SUMO process running."""
    if process.wait() < 0:
        kill_group(process)


def kill_group(process: subprocess.Popen[Any]) -> None:
    with contextlib.suppress(ProcessLookupError, PermissionError):
        if hasattr(os, "killpg"):
            os.killpg(process.pid, signal.SIGKILL)
        else:
            process.kill()


def worker_environment() -> dict[str, str]:
    # The worker must import this same package, even where it is not installed.
    search_path = os.pathsep.join(str(Path(entry).resolve()) for entry in sys.path)
    return sumo_environment() | {
        "PYTHONPATH": search_path,
        "OPENBLAS_NUM_THREADS": "1",
    }


def sumo_worker_environment() -> dict[str, str]:
    return {"GLIBC_TUNABLES": _FAST_MALLOC} | worker_environment()
