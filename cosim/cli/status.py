"""`cosim status`: how far the work in a folder is."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from cosim.errors import InputError
from cosim.locks import is_locked
from cosim.paths import user_path

if TYPE_CHECKING:
    from cosim.studies.status import Status

_MOST_FAILURES_LISTED = 10
_RESUME = "the same command resumes it"


def status(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A study's or a run's folder.")],
) -> None:
    """Show what is done, running and failed, and the time left."""
    from cosim.results.study_folder import STUDY_FOLDER
    from cosim.studies.status import read_status

    folder = user_path(folder)
    if (folder / STUDY_FOLDER.index).exists():
        print_status(read_status(folder))
    else:
        print(f"{folder}: {_state_of_run(folder)}")


def print_status(status: "Status") -> None:
    from cosim.api.progress import duration

    print(f"{status.name}: {status.state}" + f"; {_RESUME}" * (status.state == "stopped"))
    invalid = f", of which {status.invalid:,} invalid" if status.invalid else ""
    print(f"  Done     {status.done:,} of {status.points:,}{invalid}")
    if status.state == "running":
        print(f"  Running  {len(status.running):,}")
    for label, doing in status.running:
        print(f"    {label}: {doing}")
    print(f"  Failed   {len(status.failed):,}")
    for label, cause in status.failed[:_MOST_FAILURES_LISTED]:
        print(f"    {label}: {cause}")
    if len(status.failed) > _MOST_FAILURES_LISTED:
        print("    and more: see results.csv")
    if status.waiting:
        print(f"  Waiting  {status.waiting:,}")
    if status.state == "running":
        left = "not known yet" if status.left_s is None else f"about {duration(status.left_s)}"
        print(f"  Left     {left}")
    if status.problem:
        print(f"  The last change is ignored. {status.problem}")


def _state_of_run(folder: Path) -> str:
    from cosim.results.comparison import COMPARISON_FOLDER
    from cosim.results.disk import LOCK
    from cosim.results.result import RUN_FOLDER
    from cosim.runs.store.resuming import kept_simulations

    count = kept_simulations(folder)
    kept = f"{count} simulation{'s' * (count != 1)} finished"
    if is_locked(folder / LOCK):
        return f"running, with {kept}"
    if count:
        return f"stopped, with {kept}; {_RESUME}"
    for layout in (RUN_FOLDER, COMPARISON_FOLDER):
        if layout.is_in(folder):
            layout.read_index(folder)
            return f"a finished {layout.kind}"
    raise InputError("It holds no study and no run.", file=folder, remedy="Name an --out folder.")
