"""Write so that a kill, a power cut or a full disk leaves each file whole or absent."""

import contextlib
import errno
import os
import time
import uuid
from collections.abc import Iterator
from pathlib import Path

from cosim.errors import CosimError, InputError
from cosim.locks import try_lock

WORK = ".cosim"
"""In a folder of results, the subfolder for work in progress."""

LOCK = f"{WORK}/lock"
_DRAFT = ".draft"
_NO_ROOM = (errno.ENOSPC, errno.EDQUOT)
_LOCK_TRIES = 10
_LOCK_PAUSE_S = 0.05


@contextlib.contextmanager
def replacing(path: Path, *, durable: bool = True) -> Iterator[Path]:
    """A file to write, which then takes the place of `path`."""
    draft = path.with_name(f".{path.name}.{uuid.uuid4().hex}{_DRAFT}")
    try:
        yield draft
        if durable:
            flush(draft)
        draft.replace(path)
        if durable:
            flush(path.parent)
    finally:
        draft.unlink(missing_ok=True)


def write_whole(path: Path, content: bytes, *, durable: bool = True) -> None:
    with replacing(path, durable=durable) as draft:
        draft.write_bytes(content)


def holds(path: Path, content: bytes) -> bool:
    return path.is_file() and path.read_bytes() == content


def flush(path: Path) -> None:
    """Wait until a file, or a folder's list of names, is on the disk."""
    if os.name != "posix":
        return
    descriptor = os.open(path, os.O_RDONLY)
    try:
        os.fsync(descriptor)
    except OSError as error:
        if error.errno != errno.EINVAL:  # Some file systems cannot do it for a folder.
            raise
    finally:
        os.close(descriptor)


def flush_tree(path: Path) -> None:
    for each in (*path.rglob("*"), path):
        flush(each)


def is_full_disk(error: BaseException) -> bool:
    """A SUMO worker can only say so in words."""
    if isinstance(error, OSError):
        return error.errno in _NO_ROOM
    return any(os.strerror(number) in str(error) for number in _NO_ROOM)


@contextlib.contextmanager
def sole_writer(folder: Path) -> Iterator[None]:
    """Keep other writers out of a folder. If it is new and stays empty, it is removed again."""
    work = folder / WORK
    made = [path for path in folder.absolute().joinpath(WORK).parents if not path.exists()]
    try:
        with _locked(folder):
            for draft in (*folder.glob(f".*{_DRAFT}"), *work.rglob(f".*{_DRAFT}")):
                draft.unlink(missing_ok=True)
            yield
    except (OSError, CosimError) as error:
        if not is_full_disk(error):
            raise
        raise CosimError(
            f"The disk is full, under {folder} or the temporary folder. What had finished is "
            "kept. Free some space, and give the same command to go on."
        ) from error
    finally:
        for path in (work, *made):
            with contextlib.suppress(OSError):
                path.rmdir()


@contextlib.contextmanager
def _locked(folder: Path) -> Iterator[None]:
    # `cosim status` holds the lock for an instant, to see whether it is free.
    for _ in range(_LOCK_TRIES):
        (folder / WORK).mkdir(parents=True, exist_ok=True)
        with try_lock(folder / LOCK) as is_ours:
            if is_ours:
                yield
                return
        time.sleep(_LOCK_PAUSE_S)
    raise InputError(
        "Another cosim process is writing there.",
        file=folder,
        remedy="See how far it is with `cosim status`, or choose another folder.",
    )
