"""Several methods' results on the same seeds, and the folder that holds them."""

import json
import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pandas as pd

from cosim.arguments import require_flags
from cosim.paths import user_path
from cosim.results.folders import FolderLayout, read_csv, write_csv
from cosim.results.reporting import add_report
from cosim.results.result import Result, open_run
from cosim.scenario.settings import FORMAT_VERSION

_TABLES = ("methods.csv", "differences.csv")
_LONGEST_FOLDER_NAME = 60


def method_folders(methods: Iterable[str]) -> dict[str, str]:
    """A plain name for each method's folder, which every file system keeps apart."""
    folders: dict[str, str] = {}
    for method in methods:
        name = re.sub(r"\W+", "-", str(method)).strip("-")[-_LONGEST_FOLDER_NAME:] or "method"
        while name.casefold() in map(str.casefold, folders.values()):
            name += "_"
        folders[method] = name
    return folders


def _folders_of(index: dict[str, Any]) -> list[str]:
    methods = index.get("methods")
    return list(method_folders(map(str, methods)).values()) if isinstance(methods, list) else []


def comparison_folder(methods: Iterable[str]) -> FolderLayout:
    entries = (*_TABLES, *method_folders(methods).values())
    return FolderLayout(
        "comparison", entries, "comparison.json", lambda x: [*_TABLES, *_folders_of(x)]
    )


COMPARISON_FOLDER = comparison_folder(())


@dataclass(frozen=True, eq=False, repr=False)
class Comparison:
    """`methods` has a row for each method, and `differences` one for each two.

    `results` holds each method's `Result` by name. The others are held against the first.
    """

    methods: pd.DataFrame
    differences: pd.DataFrame
    results: dict[str, Result]

    @property
    def reference(self) -> str:
        """The first method's name."""
        return next(iter(self.results))

    def __repr__(self) -> str:
        costs = (f"{x.method} ${x.total_cost_usd:,.0f}" for x in self.methods.itertuples())
        scenario = self.results[self.reference].summary["scenario"]
        return f"<Comparison on {scenario}: {', '.join(costs)}>"

    def save(self, folder: str | Path, *, overwrite: bool = False, report: bool = True) -> None:
        """Write the two tables, a run folder for each method, and last of all the reports.

        Args:
            folder: Where to write them.
            overwrite: Whether to replace an earlier comparison there.
            report: Whether to write report.html too.
        """
        require_flags(overwrite=overwrite, report=report)
        folder = user_path(folder)
        with comparison_folder(self.results).draft(folder, overwrite=overwrite) as draft:
            for method, name in method_folders(self.results).items():
                self.results[method].save(draft / name, report=False)
            write_csv(self.methods, draft / "methods.csv")
            write_csv(self.differences, draft / "differences.csv")
            index = {"format_version": FORMAT_VERSION, "methods": list(self.results)}
            (draft / COMPARISON_FOLDER.index).write_text(f"{json.dumps(index, indent=2)}\n")
        if report:
            add_report(folder)


def open_comparison(folder: str | Path) -> Comparison:
    """Read a comparison's folder that this or an earlier release wrote. No code in it is run.

    Args:
        folder: What `out` named.
    """
    folder = user_path(folder)
    index = COMPARISON_FOLDER.read_index(folder)
    results = {x: open_run(folder / name) for x, name in method_folders(index["methods"]).items()}
    return Comparison(
        read_csv(folder / "methods.csv"), read_csv(folder / "differences.csv"), results
    )
