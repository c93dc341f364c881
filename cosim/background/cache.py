"""Keep slow results on disk, under a hash of all that they were made from."""

import contextlib
import hashlib
import tempfile
import zipfile
import zlib
from collections.abc import Callable, Iterable
from pathlib import Path

import platformdirs

Files = dict[str, bytes]


def cache_folder() -> Path:
    return platformdirs.user_cache_path("freight-cosim", appauthor=False)


def cached(inputs: Iterable[Path], settings: str, make: Callable[[], Files]) -> Files:
    """What `make` returns. A cache that is damaged or cannot be written only costs time."""
    key = hashlib.sha256(settings.encode())
    for path in inputs:
        with path.open("rb") as file:
            key.update(hashlib.file_digest(file, "sha256").digest())
    entry = cache_folder() / f"{key.hexdigest()}.zip"
    with (
        contextlib.suppress(OSError, zipfile.BadZipFile, zlib.error),
        zipfile.ZipFile(entry) as kept,
    ):
        return {name: kept.read(name) for name in kept.namelist()}
    files = make()
    with contextlib.suppress(OSError):
        _store(files, entry)
    return files


def _store(files: Files, entry: Path) -> None:
    """Other processes see the entry whole or not at all."""
    entry.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=entry.parent) as folder:
        draft = Path(folder, entry.name)
        with zipfile.ZipFile(draft, "w", zipfile.ZIP_DEFLATED) as archive:
            for name, content in files.items():
                archive.writestr(name, content)
        draft.replace(entry)
