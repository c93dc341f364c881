"""Notice that a study's files have changed, and have then been left alone for a moment."""

import time
from collections.abc import Iterable
from pathlib import Path

_SETTLED_S = 0.5
_Stamp = tuple[int, int, int] | None


class Watcher:
    def __init__(self) -> None:
        self._read: dict[Path, _Stamp] = {}
        self._seen, self._seen_s = self._read, 0.0

    def reading(self, paths: Iterable[Path]) -> None:
        """Call it before a file is read, where you can, so that no later edit is missed."""
        self._read = {path: _stamp(path) for path in (*self._read, *paths)}

    def also(self, paths: Iterable[Path]) -> None:
        self._read = {path: _stamp(path) for path in paths} | self._read

    def has_changed(self) -> bool:
        stamps = {path: _stamp(path) for path in self._read}
        if stamps != self._seen:
            self._seen, self._seen_s = stamps, time.monotonic()
        return stamps != self._read and time.monotonic() - self._seen_s >= _SETTLED_S


def _stamp(path: Path) -> _Stamp:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size, status.st_ino
