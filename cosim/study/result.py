"""A scored plan, and the run folder that holds one."""

import json
import shutil
import tempfile
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import pandas as pd

from cosim.errors import InputError
from cosim.scenario.settings import FORMAT_VERSION

_TABLES = ("trips", "plan", "iterations", "links")
_TEXT_COLUMNS = ("truck", "type", "origin", "destination", "via", "edges", "edge")
_SUMMARY = "summary.json"
_OTHER_ENTRIES = ("scenario.toml", "inputs", "sumo")
# The summary comes last: a folder that has one is whole.
_ENTRIES = (*(f"{table}.csv" for table in _TABLES), *_OTHER_ENTRIES, _SUMMARY)


@dataclass(frozen=True, eq=False, repr=False)
class Result:
    """`summary` and the tables hold what the run folder's files of the same names do."""

    summary: dict[str, Any]
    trips: pd.DataFrame
    plan: pd.DataFrame
    iterations: pd.DataFrame
    links: pd.DataFrame
    _files: dict[str, bytes] = field(default_factory=dict)

    @property
    def valid(self) -> bool:
        return self.summary["valid"]

    @property
    def total_cost_usd(self) -> float:
        return self.summary["total_cost_usd"]

    @property
    def total_cost_ci95_usd(self) -> float | None:
        return self.summary["total_cost_ci95_usd"]

    def __repr__(self) -> str:
        error_bar = f" ± {self.total_cost_ci95_usd:,.0f}" if self.total_cost_ci95_usd else ""
        return (
            f"<Result of {self.summary['scenario']}: ${self.total_cost_usd:,.0f}{error_bar}, "
            f"{'valid' if self.valid else 'INVALID'}>"
        )

    def save(self, folder: str | Path, *, overwrite: bool = False) -> None:
        """Write the run folder. An earlier result stays until the new one is wholly written."""
        folder = Path(folder)
        check_run_folder(folder, overwrite=overwrite)
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".saving-", dir=folder) as name:
            draft = Path(name)
            for file, content in self._files.items():
                (draft / file).parent.mkdir(parents=True, exist_ok=True)
                (draft / file).write_bytes(content)
            for table in _TABLES:
                getattr(self, table).to_csv(
                    draft / f"{table}.csv", index=False, lineterminator="\n"
                )
            text = json.dumps(self.summary, indent=2, ensure_ascii=False)
            (draft / _SUMMARY).write_text(f"{text}\n", encoding="utf-8")
            (folder / _SUMMARY).unlink(missing_ok=True)
            for entry in _ENTRIES:
                if (folder / entry).is_dir():
                    shutil.rmtree(folder / entry)
                (draft / entry).replace(folder / entry)


def check_run_folder(folder: Path, *, overwrite: bool) -> None:
    """Refuse a folder that cannot take a result, before any time is spent on one."""
    taken = [entry for entry in _ENTRIES if (folder / entry).exists()]
    if taken and not _holds_result(folder):
        raise InputError(
            f"A result would replace {', '.join(taken)}, which no finished run wrote.",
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


def open_run(folder: str | Path) -> Result:
    """Read a run folder that this or an earlier release wrote."""
    folder = Path(folder)
    if not _holds_result(folder):
        raise InputError(
            f"It has no readable {_SUMMARY}.", file=folder, remedy="Name a run folder."
        )
    summary = json.loads((folder / _SUMMARY).read_bytes())
    if summary["format_version"] > FORMAT_VERSION:
        raise InputError(
            f"Its format_version {summary['format_version']} is newer than this release reads "
            f"({FORMAT_VERSION}).",
            file=folder,
            remedy="Upgrade freight-cosim.",
        )
    if missing := [entry for entry in _ENTRIES if not (folder / entry).exists()]:
        raise InputError(f"It lacks {', '.join(missing)}.", file=folder, remedy="Run it again.")
    paths = [folder / "scenario.toml", *folder.glob("inputs/*"), *folder.glob("sumo/*")]
    files = {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}
    tables = {table: _read_table(folder / f"{table}.csv") for table in _TABLES}
    return Result(summary, **tables, _files=files)


def _holds_result(folder: Path) -> bool:
    try:
        return isinstance(json.loads((folder / _SUMMARY).read_bytes())["format_version"], int)
    except (OSError, ValueError, KeyError, TypeError):
        return False


def _read_table(path: Path) -> pd.DataFrame:
    # A node named 007 or NA stays as it is.
    numeric = pd.read_csv(path, nrows=0).columns.difference(_TEXT_COLUMNS)
    return pd.read_csv(
        path,
        dtype=dict.fromkeys(_TEXT_COLUMNS, str),
        keep_default_na=False,
        na_values={column: [""] for column in numeric},
    )
