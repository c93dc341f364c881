"""A scored plan, and the run folder that holds one."""

import json
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import pandas as pd

from cosim.arguments import require_flags
from cosim.paths import user_path
from cosim.results.folders import FolderLayout, read_csv, with_numeric_columns, write_csv
from cosim.results.glossary import RUN_TABLES
from cosim.results.reporting import add_report

_FIRST_TABLES = ("trips", "plan", "iterations", "links", "traces", "charges", "chargers")
_TABLES = tuple(RUN_TABLES)


def _entries(tables: Iterable[str]) -> list[str]:
    return [*(f"{name}.csv" for name in tables), "scenario.toml", "inputs", "sumo"]


def _tables_of(summary: dict[str, Any]) -> list[str]:
    """The first release did not list them."""
    listed = summary.get("tables")
    return [x for x in _TABLES if x in _FIRST_TABLES or (isinstance(listed, list) and x in listed)]


def _empty(table: str) -> pd.DataFrame:
    return pd.DataFrame(columns=list(RUN_TABLES[table][1]))


RUN_FOLDER = FolderLayout(
    "run", tuple(_entries(_TABLES)), "summary.json", lambda x: _entries(_tables_of(x))
)


@dataclass(frozen=True, eq=False, repr=False)
class Result:
    """`summary` and the tables hold what the run folder's files of the same names do."""

    summary: dict[str, Any]
    trips: pd.DataFrame
    plan: pd.DataFrame
    iterations: pd.DataFrame
    links: pd.DataFrame
    traces: pd.DataFrame
    charges: pd.DataFrame
    chargers: pd.DataFrame
    _files: dict[str, bytes] = field(default_factory=dict)
    gates: pd.DataFrame = field(default_factory=lambda: _empty("gates"))
    site_load: pd.DataFrame = field(default_factory=lambda: _empty("site_load"))
    tours: pd.DataFrame = field(default_factory=lambda: _empty("tours"))
    paths: pd.DataFrame = field(default_factory=lambda: _empty("paths"))

    def __post_init__(self) -> None:
        for table in _TABLES:
            object.__setattr__(self, table, with_numeric_columns(getattr(self, table)))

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

    def save(self, folder: str | Path, *, overwrite: bool = False, report: bool = True) -> None:
        """Write the run folder. An earlier result stays until the new one is wholly written.

        The report comes last, and a failure to make it is logged, not raised.

        Args:
            folder: Where to write it.
            overwrite: Whether to replace an earlier run there.
            report: Whether to write report.html too.
        """
        require_flags(overwrite=overwrite, report=report)
        folder = user_path(folder)
        with RUN_FOLDER.draft(folder, overwrite=overwrite) as draft:
            for file, content in self._files.items():
                (draft / file).parent.mkdir(parents=True, exist_ok=True)
                (draft / file).write_bytes(content)
            for table in _tables_of(self.summary):
                write_csv(getattr(self, table), draft / f"{table}.csv")
            text = json.dumps(self.summary, indent=2, ensure_ascii=False)
            (draft / RUN_FOLDER.index).write_text(f"{text}\n", encoding="utf-8")
        if report:
            add_report(folder)


def open_run(folder: str | Path) -> Result:
    """Read a run folder that this or an earlier release wrote. No code in it is run.

    Args:
        folder: What `out` named, or one method's folder in a comparison, or a study's run.
    """
    folder = user_path(folder)
    summary = RUN_FOLDER.read_index(folder)
    paths = [folder / "scenario.toml", *folder.glob("inputs/**/*"), *folder.glob("sumo/*")]
    files = {x.relative_to(folder).as_posix(): x.read_bytes() for x in paths if not x.is_dir()}
    tables = {table: read_csv(folder / f"{table}.csv") for table in _tables_of(summary)}
    return Result(summary, **tables, _files=files)
