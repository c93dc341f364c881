"""How far a study is, for its own terminal and for another."""

import contextlib
import json
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path

from cosim.locks import is_locked
from cosim.results.disk import LOCK, WORK, write_whole
from cosim.results.study_folder import FINISHED, open_study

_STATUS = f"{WORK}/status.json"


@dataclass(frozen=True)
class Status:
    """`done` counts the `invalid` too. `running` and `failed` hold a point and some words on it."""

    name: str
    state: str  # running, watching, stopped or finished
    points: int
    done: int
    invalid: int
    failed: list[tuple[str, str]]
    running: list[tuple[str, str]] = field(default_factory=list)
    left_s: float | None = None
    problem: str = ""  # With the study file as it now stands.

    @property
    def waiting(self) -> int:
        return max(self.points - self.done - len(self.failed) - len(self.running), 0)


class StudyProgress:
    """What a study tells its caller while it works. Hears nothing by default."""

    def say(self, line: str) -> None:
        """A line of the log."""

    def show(self, status: Status) -> None:
        """Called at least twice a second."""


def publish(folder: Path, status: Status | None) -> None:
    if status is None:
        (folder / _STATUS).unlink(missing_ok=True)
    else:
        write_whole(folder / _STATUS, json.dumps(asdict(status)).encode(), durable=False)


def read_status(folder: Path) -> Status:
    """The lock says whether the study is alive: a killed one leaves its last words behind."""
    study, is_alive = open_study(folder), is_locked(folder / LOCK)
    if is_alive:
        with contextlib.suppress(OSError, ValueError, TypeError):
            return Status(**json.loads((folder / _STATUS).read_bytes()))
    results, states = study.results, study.results["status"]
    settings = [name for name in study.varied if name not in ("scenario", "method")]
    failed = [
        (" ".join([x["scenario"], x["method"], *(f"{y}={x[y]}" for y in settings)]), x["error"])
        for x in results[states == "failed"].to_dict("records")
    ]
    done, invalid = int(states.isin(FINISHED).sum()), int((states == "invalid").sum())
    status = Status(study.name, "running", len(results), done, invalid, failed)
    if is_alive:
        return status
    return replace(status, state="stopped" if status.waiting else "finished")
