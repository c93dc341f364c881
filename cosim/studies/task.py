"""Run one point into the study's folder. This is what an executor is handed."""

import json
import tempfile
import traceback
from dataclasses import dataclass, field
from pathlib import Path

from cosim.errors import CosimError, InputError, SimulationError
from cosim.plugins.user_function import user_traceback
from cosim.results.disk import WORK, flush, flush_tree, is_full_disk
from cosim.results.study_folder import RUNS, TIMES
from cosim.runs.methods import choose_method
from cosim.runs.runner import Runner
from cosim.runs.store.checkpoints import Checkpoints
from cosim.runs.store.keys import RunKeys
from cosim.scenario.scenario import read_scenario
from cosim.studies.heartbeat import Heartbeat
from cosim.studies.points import Point

POINTS = f"{WORK}/points"
BACKGROUND = f"{WORK}/background"
CHANGED = "Its files, or freight-cosim itself, changed after the study was read."


@dataclass
class Attempt:
    """Plain text, since an exception may not survive the way back from another process."""

    error: str = ""
    was_killed: bool = False
    disk_is_full: bool = False
    notes: list[str] = field(default_factory=list)
    traceback: str = ""


def run_point(point: Point, folder: Path) -> Attempt:
    attempt = Attempt()
    try:
        _run(point, folder, attempt.notes)
    except Exception as error:
        own_trace = None if isinstance(error, CosimError) else user_traceback(error)
        is_foreseen = isinstance(error, CosimError | OSError) and not own_trace
        attempt.error = str(error) if is_foreseen else repr(error)
        attempt.traceback = "" if is_foreseen else own_trace or traceback.format_exc()
        attempt.was_killed = isinstance(error, SimulationError) and "by signal" in str(error)
        attempt.disk_is_full = is_full_disk(error)
    return attempt


def _run(point: Point, folder: Path, notes: list[str]) -> None:
    work = folder / POINTS / point.key
    try:
        scenario = read_scenario(point.scenario, point.overrides, point.plugins.read_again())
        method = choose_method(point.method, scenario.plugins, point.method_folder)
        heartbeat = Heartbeat(work, scenario.settings, point.method)
        checkpoints = Checkpoints(work, folder / BACKGROUND, 1, notes.append)
        runner = Runner(scenario, heartbeat, checkpoints)
        # Everything has been read by now, so a later edit can do no harm.
        key = RunKeys().of_scenario(scenario, method)
    except InputError as error:  # It passed the same checks before it was handed out.
        raise CosimError(f"{CHANGED} {error}") from None
    if key != point.key:
        raise CosimError(f"{CHANGED} Give the command again.")
    result = method.run(runner)
    with tempfile.TemporaryDirectory(prefix="saving-", dir=work) as name:
        draft = Path(name, point.key)
        result.save(draft, report=False)
        (draft / TIMES).write_text(f"{json.dumps(heartbeat.times())}\n")
        flush_tree(draft)
        draft.rename(folder / RUNS / point.key)
    flush(folder / RUNS)
