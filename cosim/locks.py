"""Locks that the kernel releases however their owner ends."""

import contextlib
import errno
import os
import shutil
import sys
from collections.abc import Iterator
from pathlib import Path

_CLAIM = "+claim.lock"
_held: set[int] = set()

if sys.platform != "win32":
    import fcntl

    # A forked child shares its parent's locks, and would keep them alive after it.
    os.register_at_fork(after_in_child=lambda: _close_inherited())


@contextlib.contextmanager
def try_lock(path: Path) -> Iterator[bool]:
    """Whether the lock was free, and is now ours. Its file goes when it is released.

    Where there are no locks, as on Windows and some cluster file systems, each is free.
    """
    if sys.platform == "win32":
        yield True
        return
    descriptor = os.open(path, os.O_RDWR | os.O_CREAT | os.O_NOFOLLOW, 0o666)
    _held.add(descriptor)
    is_ours = False
    try:
        # Its last owner may have removed the file between our opening and locking it.
        is_ours = _flock(descriptor, fcntl.LOCK_EX) is not False and _is_linked(descriptor)
        yield is_ours
    finally:
        if is_ours:
            path.unlink(missing_ok=True)
        _held.discard(descriptor)
        os.close(descriptor)


def is_locked(path: Path) -> bool:
    return _is_free(path) is False


@contextlib.contextmanager
def claimed(scratch: Path) -> Iterator[None]:
    """Mark a temporary folder as in use, and remove those beside it whose owners were killed."""
    for claim in scratch.parent.glob(f"cosim-*/{_CLAIM}"):
        with contextlib.suppress(OSError):
            # An owner that lets go of its folder in good order removes the claim first.
            if _is_mine(claim.parent, like=scratch) and _is_free(claim) and claim.exists():
                shutil.rmtree(claim.parent)
    draft = scratch / f"{_CLAIM}.draft"
    with try_lock(draft):
        with contextlib.suppress(FileNotFoundError):
            draft.rename(scratch / _CLAIM)  # So that nobody sees it before it is locked.
        try:
            yield
        finally:
            (scratch / _CLAIM).unlink(missing_ok=True)


def _is_mine(folder: Path, like: Path) -> bool:
    return folder.lstat().st_uid == like.stat().st_uid


def _is_linked(descriptor: int) -> bool:
    return os.fstat(descriptor).st_nlink > 0


def _is_free(path: Path) -> bool | None:
    """None if there is no telling."""
    if sys.platform == "win32":
        return None
    try:
        with path.open("rb") as file:
            return _flock(file.fileno(), fcntl.LOCK_SH)
    except OSError:
        return None


def _flock(descriptor: int, kind: int) -> bool | None:
    """None if the file system has no locks."""
    try:
        fcntl.flock(descriptor, kind | fcntl.LOCK_NB)
    except BlockingIOError:
        return False
    except OSError as error:
        if error.errno not in (errno.ENOLCK, errno.ENOSYS, errno.ENOTSUP):
            raise
        return None
    return True


def _close_inherited() -> None:
    while _held:
        os.close(_held.pop())
