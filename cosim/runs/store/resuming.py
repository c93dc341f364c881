"""The folder of a run or a comparison, which a command that was cut short can go on with."""

import shutil
from collections.abc import Callable
from pathlib import Path
from typing import Protocol, TypeVar

from cosim.results.disk import WORK, flush, flush_tree, sole_writer, write_whole
from cosim.results.folders import REPORT, FolderLayout
from cosim.runs.store.checkpoints import SUFFIX, Checkpoints
from cosim.simulation.workers import cores_at_hand

_CHECKPOINTS = f"{WORK}/checkpoints"


class _Saved(Protocol):
    def save(self, folder: str | Path, *, overwrite: bool = False) -> None: ...


_Answer = TypeVar("_Answer", bound=_Saved)


def kept_simulations(folder: Path) -> int:
    return sum(1 for _ in (folder / _CHECKPOINTS).glob(f"*{SUFFIX}"))


def resume_in(
    folder: Path,
    layout: FolderLayout,
    work: Callable[[Checkpoints], _Answer],
    say: Callable[[str], None],
    *,
    overwrite: bool,
) -> _Answer:
    """Do the work, from its checkpoints as far as they go, and save its answer.

    A mark lies in the folder during the saving, so that the next call knows what is left of it.
    """
    saving, checkpoints = folder / WORK / f"saving-{layout.kind}", folder / _CHECKPOINTS
    if not saving.exists():
        layout.check(folder, overwrite=overwrite)
    with sole_writer(folder):
        if saving.exists():
            _clear_half_saved(folder, layout)
            # A result that looks whole may still lack its report, or not have reached the disk.
            if layout.is_in(folder):
                overwrite = True
            else:
                saving.unlink()
        layout.check(folder, overwrite=overwrite)
        if kept := kept_simulations(folder):
            say(f"Resuming, with {kept} finished simulation{'s' * (kept != 1)} at hand.")
        answer = work(Checkpoints(checkpoints, checkpoints, cores_at_hand(), say))
        # Nothing there is the user's, or the mark would later license its removal.
        layout.check(folder, overwrite=overwrite)
        write_whole(saving, b"")
        answer.save(folder, overwrite=overwrite)
        for entry in (*layout.entries, layout.index, REPORT):
            if (folder / entry).exists():
                flush_tree(folder / entry)
        flush(folder)
        saving.unlink()
        shutil.rmtree(checkpoints, ignore_errors=True)
    return answer


def _clear_half_saved(folder: Path, layout: FolderLayout) -> None:
    entries = () if layout.is_in(folder) else (*layout.entries, layout.index)
    for path in (*folder.glob(".saving-*"), *(folder / entry for entry in entries)):
        if path.is_dir():
            shutil.rmtree(path)
        else:
            path.unlink(missing_ok=True)
