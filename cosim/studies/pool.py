"""The default executor: worker processes that can be killed one by one, and never outlive us.

A ProcessPoolExecutor would run the caller's script again, break for good when one worker dies,
and leave its workers behind when it is killed.
"""

import contextlib
import functools
import pickle
import subprocess
import sys
import tempfile
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from weakref import WeakKeyDictionary

from cosim.errors import CosimError
from cosim.locks import claimed
from cosim.simulation.workers import kill_group, worker_environment
from cosim.sumo_tools import failure

_Process = subprocess.Popen[bytes]


class WorkerLost(CosimError):
    """A worker ended in the middle of a call."""


@dataclass
class _Call:
    content: bytes
    process: _Process | None = None


class WorkerPool(Executor):
    """A worker starts with its first call, and keeps its imports and networks for the next."""

    def __init__(self, workers: int, scratch: Path) -> None:
        self._scratch, self._threads = scratch, ThreadPoolExecutor(workers)
        self._own, self._lock = threading.local(), threading.Lock()
        self._processes: set[_Process] = set()
        self._calls: WeakKeyDictionary[Future[Any], _Call] = WeakKeyDictionary()
        self._is_shut = False

    def submit(self, function: Callable[..., Any], /, *args: Any, **kwargs: Any) -> Future[Any]:
        call = _Call(pickle.dumps(functools.partial(function, *args, **kwargs)))
        future = self._threads.submit(self._answer, call)
        self._calls[future] = call
        return future

    def kill(self, future: Future[Any]) -> None:
        if (process := self._calls[future].process) and not future.done():
            kill_group(process)

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        """Calls that are under way are killed."""
        with self._lock:
            self._is_shut = True
            for process in self._processes:
                kill_group(process)
        self._threads.shutdown(cancel_futures=True)
        for process in list(self._processes):
            self._bury(process)

    def _answer(self, call: _Call) -> Any:
        process = call.process = self._worker()
        assert process.stdin and process.stdout
        try:
            pickle.dump(call.content, process.stdin)
            process.stdin.flush()
            return pickle.load(process.stdout)
        except (OSError, EOFError, pickle.UnpicklingError):
            self._bury(process)
            said = self._own.log.read_text(errors="replace")
            raise WorkerLost(failure("Its worker", said, process.returncode)) from None

    def _worker(self) -> _Process:
        with self._lock:
            if self._is_shut:
                raise WorkerLost("The study has stopped.")
            if getattr(self._own, "process", None) not in self._processes:
                self._own.log = self._scratch / f"worker-{threading.get_ident()}.log"
                with self._own.log.open("wb") as log:
                    self._own.process = subprocess.Popen(
                        [sys.executable, "-P", "-m", "cosim.studies.worker"],
                        env=worker_environment() | {"TMPDIR": str(self._scratch)},
                        stdin=subprocess.PIPE,
                        stdout=subprocess.PIPE,
                        stderr=log,
                        start_new_session=True,  # Ctrl-C reaches the parent alone.
                    )
                self._processes.add(self._own.process)
            return self._own.process

    def _bury(self, process: _Process) -> None:
        with self._lock:
            self._processes.discard(process)
        kill_group(process)
        with contextlib.suppress(OSError), process:
            pass  # Leaving the block closes its pipes.
        process.wait()


@contextlib.contextmanager
def worker_pool(workers: int) -> Iterator[WorkerPool]:
    """Its workers' temporary files all lie in one folder, which goes with it."""
    with (
        tempfile.TemporaryDirectory(prefix="cosim-", ignore_cleanup_errors=True) as scratch,
        claimed(Path(scratch)),
        WorkerPool(workers, Path(scratch)) as pool,
    ):
        yield pool
