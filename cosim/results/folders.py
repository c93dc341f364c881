"""Folders of results: written whole or not at all, and never over the user's own files."""

import contextlib
import json
import re
import shutil
import tempfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pandas as pd

from cosim.errors import InputError
from cosim.scenario.settings import FORMAT_VERSION

REPORT = "report.html"

_TEXT_COLUMNS = (
    *("truck", "type", "origin", "destination", "via", "edges", "edge", "charger"),
    *("charge_edges", "charge_to_kwh", "scenario", "method", "against", "node", "depot", "vehicle"),
    "exits_s",
)
# From 3.1 on, pandas always reads floats exactly, and warns if it is asked to.
_PANDAS = tuple(map(int, pd.__version__.split(".")[:2]))
_EXACT_FLOATS = {"float_precision": "round_trip"} if _PANDAS < (3, 1) else {}
_NAME_COLUMNS = ("origin", "destination", "via", "charger", "type", "node", "depot")
# A minus is left alone outside names: half of SUMO's edge ids begin with one, and scripts join on
# them. Apostrophes in front are matched so that guarding can always be undone.
_FORMULA = re.compile(r"'*[=+@].*", re.DOTALL)
_MONTH = "(jan|feb|mar|march|apr|april|may|june?|july?|aug|sept?|oct|nov|dec)"
_ALTERED_NAME = re.compile(
    rf"""'*(
        [-=+@].*
        | (?!(0|[1-9]\d{{0,10}})\Z) [$(.]*\d[-+\d.,:/%) ]*(e[-+]?\d+|[ap]m)?  # 007, but not 7
        | {_MONTH}[- ]?\d+ | \d+[- ]?{_MONTH}
        | true | false
    )""",
    re.DOTALL | re.IGNORECASE | re.VERBOSE,
)


@dataclass(frozen=True)
class FolderLayout:
    """The index is a JSON file with `format_version`. It comes last: a folder with one is whole.

    The report is no entry: it can be made again from them, and a folder is whole without it.
    Where the entries differ from one folder to the next, `entries_of` reads them from an index.
    """

    kind: str
    entries: tuple[str, ...]
    index: str
    entries_of: Callable[[dict[str, Any]], list[str]] | None = None

    def check(self, folder: Path, *, overwrite: bool) -> None:
        """Refuse a folder that cannot take a result, before any time is spent on one."""
        ours = dict.fromkeys((*self.entries, self.index, REPORT))
        taken = [entry for entry in ours if (folder / entry).exists()]
        earlier = self._entries_in(folder)
        if foreign := [entry for entry in taken if entry not in earlier]:
            raise InputError(
                f"A result would replace {', '.join(foreign)}, which no finished {self.kind} "
                "wrote.",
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
            for entry in set(self._entries_in(folder)).difference(self.entries):
                if (folder / entry).is_dir():
                    shutil.rmtree(folder / entry)
            (folder / REPORT).unlink(missing_ok=True)
            (folder / self.index).unlink(missing_ok=True)
            for entry in (*self.entries, self.index):
                if (folder / entry).is_dir():
                    shutil.rmtree(folder / entry)
                if Path(name, entry).exists():
                    Path(name, entry).replace(folder / entry)
                else:  # A result of an earlier release has fewer tables.
                    (folder / entry).unlink(missing_ok=True)

    def _entries_in(self, folder: Path) -> list[str]:
        """Those of the result that the folder holds, if it holds one."""
        if not self.is_in(folder):
            return []
        index = json.loads((folder / self.index).read_bytes())
        return [*(self.entries_of(index) if self.entries_of else self.entries), self.index, REPORT]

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
        if missing := [
            x for x in self._entries_in(folder) if x != REPORT and not (folder / x).exists()
        ]:
            raise InputError(f"It lacks {', '.join(missing)}.", file=folder, remedy="Run it again.")
        return index


def write_csv(table: pd.DataFrame, path: Path) -> None:
    """Text that a spreadsheet would turn into a formula, a number or a date gets a ' in front."""
    _with_text(table, _guarded).to_csv(path, index=False, lineterminator="\n")


def read_csv(path: Path) -> pd.DataFrame:
    try:
        # A node named 007 or NA stays as it is.
        numeric = pd.read_csv(path, nrows=0).columns.difference(_TEXT_COLUMNS)
        table = pd.read_csv(
            path,
            dtype=dict.fromkeys(_TEXT_COLUMNS, str),
            keep_default_na=False,
            na_values={column: [""] for column in numeric},
            **_EXACT_FLOATS,
        )
    except ValueError as error:
        problem = f"It cannot be read as a table: {str(error).strip()}."
        raise InputError(problem, file=path, remedy="Restore it, or run again.") from None
    return _with_text(table, unguarded)


def with_numeric_columns(table: pd.DataFrame) -> pd.DataFrame:
    """With no rows to judge by, pandas makes every column one of objects."""
    if len(table):
        return table
    return table.astype(dict.fromkeys(table.columns.difference(_TEXT_COLUMNS), float))


def unguarded(text: str, column: str) -> str:
    """A cell of that column as it was before `write_csv` guarded it."""
    return text[1:] if text.startswith("'") and _guarded(text[1:], column) == text else text


def _guarded(text: str, column: str) -> str:
    altered = _ALTERED_NAME if column in _NAME_COLUMNS else _FORMULA
    return f"'{text}" if altered.fullmatch(text) else text


def _with_text(table: pd.DataFrame, edit: Callable[[str, str], str]) -> pd.DataFrame:
    edits = {}
    for column, cells in table.select_dtypes(exclude=["number", "bool"]).items():
        texts = {cell for cell in cells if isinstance(cell, str)}
        if changed := {text: new for text in texts if (new := edit(text, column)) != text}:
            edits[column] = changed
    return table.replace(edits) if edits else table
