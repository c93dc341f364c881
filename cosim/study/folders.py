"""Folders of results: written whole or not at all, and never over the user's own files."""

import contextlib
import json
import shutil
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pandas as pd

from cosim.errors import InputError
from cosim.scenario.settings import FORMAT_VERSION

_TEXT_COLUMNS = (
    *("truck", "type", "origin", "destination", "via", "edges", "edge", "charger"),
    *("charge_edges", "charge_to_kwh"),
)


@dataclass(frozen=True)
class FolderLayout:
    """The index is a JSON file with `format_version`. It comes last: a folder with one is whole."""

    kind: str
    entries: tuple[str, ...]
    index: str

    def check(self, folder: Path, *, overwrite: bool) -> None:
        """Refuse a folder that cannot take a result, before any time is spent on one."""
        taken = [entry for entry in (*self.entries, self.index) if (folder / entry).exists()]
        if taken and not self.is_in(folder):
            raise InputError(
                f"A result would replace {', '.join(taken)}, which no finished {self.kind} wrote.",
                file=folder,
                remedy="Choose another folder.",
            )
        if taken and not overwrite:
            raise InputError(
                "It already holds a result.",
                file=folder,
                remedy="Choose another folder, or replace it with --overwrite.",
            )
        nearest = next(path for path in (folder, *folder.absolute().parents) if path.exists())
        try:
            tempfile.TemporaryFile(dir=nearest).close()
        except OSError as error:
            raise InputError(
                f"Nothing can be written there: {error.strerror}.",
                file=folder,
                remedy="Choose another folder.",
            ) from None

    @contextlib.contextmanager
    def draft(self, folder: Path, *, overwrite: bool) -> Iterator[Path]:
        """A folder to write every entry in. An earlier result stays until all are written."""
        self.check(folder, overwrite=overwrite)
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".saving-", dir=folder) as name:
            yield Path(name)
            (folder / self.index).unlink(missing_ok=True)
            for entry in (*self.entries, self.index):
                if (folder / entry).is_dir():
                    shutil.rmtree(folder / entry)
                Path(name, entry).replace(folder / entry)

    def is_in(self, folder: Path) -> bool:
        try:
            return isinstance(json.loads((folder / self.index).read_bytes())["format_version"], int)
        except (OSError, ValueError, KeyError, TypeError):
            return False

    def read_index(self, folder: Path) -> dict[str, Any]:
        if not self.is_in(folder):
            remedy = f"Name a {self.kind}'s folder."
            raise InputError(f"It has no readable {self.index}.", file=folder, remedy=remedy)
        index = json.loads((folder / self.index).read_bytes())
        if index["format_version"] > FORMAT_VERSION:
            raise InputError(
                f"Its format_version {index['format_version']} is newer than this release reads "
                f"({FORMAT_VERSION}).",
                file=folder,
                remedy="Upgrade freight-cosim.",
            )
        if missing := [entry for entry in self.entries if not (folder / entry).exists()]:
            raise InputError(f"It lacks {', '.join(missing)}.", file=folder, remedy="Run it again.")
        return index


def write_csv(table: pd.DataFrame, path: Path) -> None:
    table.to_csv(path, index=False, lineterminator="\n")


def read_csv(path: Path) -> pd.DataFrame:
    # A node named 007 or NA stays as it is.
    numeric = pd.read_csv(path, nrows=0).columns.difference(_TEXT_COLUMNS)
    return pd.read_csv(
        path,
        dtype=dict.fromkeys(_TEXT_COLUMNS, str),
        keep_default_na=False,
        na_values={column: [""] for column in numeric},
    )
