"""Locks that the kernel releases however their owner ends."""

import contextlib
import errno
import shutil
from collections.abc import Iterator
from pathlib import Path

import filelock

_CLAIM, _CLAIMED = "+claim.lock", "+claimed"
_NO_LOCKS = (errno.ENOLCK, errno.ENOSYS, errno.ENOTSUP)


@contextlib.contextmanager
def try_lock(path: Path) -> Iterator[bool]:
    """Whether the lock was free, and is now ours. Its file goes when it is released.

    Where there are no locks, as on some cluster file systems, each is free.
    """
    with _attempt(path) as is_ours:
        try:
            yield is_ours is not False
        finally:
            if is_ours is not False:
                with contextlib.suppress(OSError):  # On Windows the release removes it.
                    path.unlink()


def is_locked(path: Path) -> bool:
    return _is_free(path) is False


@contextlib.contextmanager
def claimed(scratch: Path) -> Iterator[None]:
    """Mark a temporary folder as in use, and remove those beside it whose owners were killed."""
    for mark in scratch.parent.glob(f"cosim-*/{_CLAIMED}"):
        with contextlib.suppress(OSError):
            is_mine = mark.parent.lstat().st_uid == scratch.stat().st_uid
            if is_mine and _is_free(mark.with_name(_CLAIM)) and mark.exists():
                shutil.rmtree(mark.parent)
    # The mark stands only while the lock is held, unless the owner is killed.
    with try_lock(scratch / _CLAIM):
        (scratch / _CLAIMED).touch()
        try:
            yield
        finally:
            (scratch / _CLAIMED).unlink(missing_ok=True)


def _is_free(path: Path) -> bool | None:
    """None if there is no telling."""
    with contextlib.suppress(OSError):
        if path.exists():
            with _attempt(path) as is_free:
                return is_free
    return None


@contextlib.contextmanager
def _attempt(path: Path) -> Iterator[bool | None]:
    """None if the file system has no locks. A marker file in their place would outlive a kill."""
    lock = filelock.FileLock(path, blocking=False, fallback_to_soft=False)
    is_ours: bool | None = True
    try:
        lock.acquire()
    except filelock.Timeout:
        is_ours = False
    except OSError as error:
        if error.errno not in _NO_LOCKS:
            raise
        is_ours = None
    try:
        yield is_ours
    finally:
        if is_ours:
            lock.release()
